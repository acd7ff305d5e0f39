# Rscript simulate.R YEARS REPLICATES: runs regsimq on the region of simulate.ts, and prints its CPU seconds and the
# RMSE of the 100-year growth factor.
suppressMessages(library(lmomRFA))
arguments <- commandArgs(trailingOnly = TRUE)
years <- as.integer(strsplit(arguments[1], ",")[[1]])
para <- t(sapply(seq(0.25, 0.35, length.out = length(years)), function(lcv) pelgev(c(1, lcv, 0.25))))
f <- 1 - 1 / c(2, 5, 10, 50, 100, 1000)
time <- system.time(run <- regsimq(quagev, para, cor = 0.4, index = 1, nrec = years, nrep = as.integer(arguments[2]), f = f))
cat(time[["user.self"]] + time[["sys.self"]], run$relbounds.rgc$rel.RMSE[5])
