export const notices = {
  "unknown-distribution": (name: string, known: string[]): string =>
    `There is no distribution "${name}". Choose from: ${known.join(", ")}.`,
  "invalid-parameters": (distribution: string, parameters: string[]): string =>
    `These are not parameters of a ${distribution} distribution: ${parameters.join(", ")}.`,
  "invalid-probability": (value: number): string => `A probability lies between 0 and 1; found ${value}.`,
  "fit-unsupported": (): string => "This method does not apply to this distribution.",
  "fit-outside-range": (): string => "No member of this family has the moments of the sample.",
  "fit-above-logistic": (): string =>
    "The L-kurtosis lies above the generalized logistic line, where the kappa distribution has no fit.",
  "fit-no-interior-maximum": (): string =>
    "The likelihood has no interior maximum: it keeps rising toward a degenerate shape or a bound on an observed value.",
  "fit-no-convergence": (): string => "The search for the parameters found no solution.",
  "fit-needs-positive": (): string => "This fit needs values above zero.",
  "fit-too-few-in-population": (): string => "One of the two populations has fewer than two different values.",
  "terrain-too-large": (width: number, height: number, mostCells: number): string =>
    `The DEM has ${width} × ${height} cells, and the limit is ${mostCells / 1e6} million. ` +
    "Crop it to the basin, or resample it to larger cells.",
  "terrain-out-of-memory": (width: number, height: number): string =>
    `There is not enough memory for this DEM of ${width} × ${height} cells. ` +
    "Crop it to the basin, or resample it to larger cells.",
};

export const text = {
  distributionNames: {
    normal: "Normal",
    lognormal: "Lognormal",
    lognormal3: "Lognormal 3",
    exponential: "Exponential",
    exponential2: "Exponential 2",
    gamma: "Gamma",
    pearson3: "Pearson III",
    logpearson3: "Log-Pearson III",
    gumbel: "Gumbel",
    gev: "GEV",
    glo: "Generalized logistic",
    gpa: "Generalized Pareto",
    weibull: "Weibull",
    kappa: "Kappa",
    wakeby: "Wakeby",
    gumbel2: "Two-population Gumbel",
    tcev: "TCEV",
  },
  methodNames: {
    moments: "moments",
    likelihood: "likelihood",
    lmoments: "L-moments",
    lhmoments: "LH-moments",
    entropy: "entropy",
    leastsquares: "least squares",
    logmoments: "log moments",
    flowmoments: "direct moments",
    bayes: "Bayes's rule",
  },
};
