# Rscript cholesky.R N: prints the median seconds of chol() on N by N, and the LAPACK library that did it.
n <- as.integer(commandArgs(trailingOnly = TRUE)[1])
a <- matrix(0.5, n, n) + diag(0.5, n)
seconds <- replicate(15, system.time(chol(a))[["elapsed"]])
cat(median(seconds), La_library())
