# Rscript region.R PEAKS SIMULATIONS: reads a site,year,peak table, runs regtst, and prints its seconds and H1.
suppressMessages(library(lmomRFA))
arguments <- commandArgs(trailingOnly = TRUE)
peaks <- read.csv(arguments[1])
moments <- regsamlmu(split(peaks$peak, peaks$site))
seconds <- system.time(test <- regtst(moments, nsim = as.integer(arguments[2])))[["elapsed"]]
cat(seconds, test$H[1])
