import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "unknown-distribution": (name, known) => `No existe la distribución "${name}". Elija entre: ${known.join(", ")}.`,
  "invalid-parameters": (distribution, parameters) =>
    `Estos no son parámetros de una distribución ${distribution}: ${parameters.join(", ")}.`,
  "invalid-probability": (value) => `Una probabilidad está entre 0 y 1; se encontró ${value}.`,
  "fit-unsupported": () => "Este método no se aplica a esta distribución.",
  "fit-outside-range": () => "Ningún miembro de esta familia tiene los momentos de la muestra.",
  "fit-above-logistic": () =>
    "La curtosis L queda sobre la curva de la logística generalizada, donde la distribución kappa no tiene ajuste.",
  "fit-no-interior-maximum": () =>
    "La verosimilitud no tiene máximo interior: sigue creciendo hacia una forma degenerada o un límite sobre un dato.",
  "fit-no-convergence": () => "La búsqueda de los parámetros no encontró solución.",
  "fit-needs-positive": () => "Este ajuste requiere valores mayores que cero.",
  "fit-too-few-in-population": () => "Una de las dos poblaciones tiene menos de dos valores distintos.",
  "terrain-too-large": (width, height, mostCells) =>
    `El MDE tiene ${width} × ${height} celdas y el límite es de ${mostCells / 1e6} millones. ` +
    "Recórtelo a la cuenca o remuestréelo con celdas más grandes.",
  "terrain-out-of-memory": (width, height) =>
    `No hay memoria suficiente para este MDE de ${width} × ${height} celdas. ` +
    "Recórtelo a la cuenca o remuestréelo con celdas más grandes.",
};

export const text: typeof en.text = {
  distributionNames: {
    normal: "Normal",
    lognormal: "Lognormal",
    lognormal3: "Lognormal 3",
    exponential: "Exponencial",
    exponential2: "Exponencial 2",
    gamma: "Gamma",
    pearson3: "Pearson III",
    logpearson3: "Log-Pearson III",
    gumbel: "Gumbel",
    gev: "GVE",
    glo: "Logística generalizada",
    gpa: "Pareto generalizada",
    weibull: "Weibull",
    kappa: "Kappa",
    wakeby: "Wakeby",
    gumbel2: "Gumbel doble",
    tcev: "TCEV",
  },
  methodNames: {
    moments: "momentos",
    likelihood: "máxima verosimilitud",
    lmoments: "momentos L",
    lhmoments: "momentos LH",
    entropy: "entropía",
    leastsquares: "mínimos cuadrados",
    logmoments: "momentos de los logaritmos",
    flowmoments: "momentos directos",
    bayes: "la regla de Bayes",
  },
};
