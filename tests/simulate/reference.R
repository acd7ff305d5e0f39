# Writes the reference figures: Rscript tests/simulate/reference.R > tests/fixtures/simulate/lmomrfa.json
suppressMessages(library(lmomRFA))
set.seed(1)
years <- c(20, 45, 30, 15, 60, 35)
para <- t(sapply(seq(0.2, 0.35, length.out = 6), function(lcv) pelgev(c(1, lcv, 0.2))))
f <- 1 - 1 / c(2, 10, 100)
decaying <- 0.8^abs(outer(1:6, 1:6, "-"))
json <- function(x) {
  if (is.matrix(x)) x <- split(x, row(x))
  paste0("[", paste(if (is.list(x)) sapply(x, json) else signif(x, 5), collapse = ","), "]")
}

# Rows are return periods; columns are the RMSE and the 5% and 95% bounds. The first table is the growth curve's.
quantiles <- function(cor, fit) {
  run <- regsimq(quagev, para, cor = cor, index = 1, nrec = years, nrep = 40000, fit = fit, f = f)
  json(lapply(c(list(run$relbounds.rgc), run$relbounds.by.site), function(table) as.matrix(table[, -1])))
}

# regsimq has neither these estimators nor a bias. Columns are the bias and the RMSE of the floods at all sites.
truth <- apply(para, 1, function(p) quagev(f, p))
errors <- replicate(15000, {
  weather <- rnorm(60)
  x <- lapply(1:6, function(i) quagev(pnorm(sqrt(0.5) * (weather[1:years[i]] + rnorm(years[i]))), para[i, ]))
  pooled <- quagev(f, pelgev(samlmu(unlist(lapply(x, function(own) own / mean(own))))))
  c(sapply(x, function(own) quagev(f, pelgev(samlmu(own)))) / truth, outer(pooled, sapply(x, mean)) / truth) - 1
})
moments <- function(rows) json(t(sapply(1:3, function(i) {
  e <- errors[rows[seq(i, 18, 3)], ]
  c(mean(e), sqrt(mean(e^2)))
})))

tests <- regsimh(quagev, para, cor = 0.5, nrec = years, nrep = 3000, nsim = 200)$results
cat(
  '{"source":"R lmomRFA ', format(packageVersion("lmomRFA")), ' and lmom, by tests/simulate/reference.R"',
  ',\n"average":', quantiles(0.5, "gev"), ',\n"matrix":', quantiles(decaying, "glo"),
  ',\n"atSite":', moments(1:18), ',\n"stationYear":', moments(19:36),
  ',\n"testMeans":', json(rowMeans(tests)), ',\n"testSds":', json(apply(tests, 1, sd)),
  ',\n"accepted":', json(rowMeans(abs(tests[4:8, ]) <= 1.64)), "}\n",
  sep = ""
)
