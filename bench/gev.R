# Times evd::fgev on the samples in a CSV file, one a row. Prints the seconds, then each log-likelihood.
library(evd)
samples <- as.matrix(read.csv(commandArgs(TRUE)[1], header = FALSE))
fit <- function(x) tryCatch(-fgev(x, std.err = FALSE)$deviance / 2, error = function(e) -Inf)
invisible(fit(samples[1, ]))
seconds <- system.time(found <- suppressWarnings(apply(samples, 1, fit)))[["elapsed"]]
cat(format(c(seconds, found), digits = 15), sep = "\n")
