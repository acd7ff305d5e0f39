import { figure, someOf } from "../../core/figures.ts";
import { coverOptions, rainOptions } from "../shared/en.ts";

const FORMULAS = {
  table: "a power law, with Meza Olea's ratios under an hour",
  thesis: "a power law, with Meza Olea's ratios as he printed them",
  power: "a power law",
  bell: "Bell's formula",
  chen: "Chen's formula",
};

export const notices = {
  "runoff-arf-twice": (): string => "Give --arf or --arf-result, not both.",
  "runoff-arf-extended": (areaKm2: number): string =>
    `The areal reduction was fitted up to ${figure(areaKm2)} km², and is extrapolated to this basin.`,
  "runoff-flow-site-needed": (file: string, sites: string[]): string =>
    `Choose one gauge of ${file} with --flow-site: ${someOf(sites)}.`,
  "runoff-flow-unit-assumed": (file: string): string => `${file} states no unit, so its flows are taken as m³/s.`,
};

export const text = {
  command: {
    title: "Design floods in every reach, from rain",
    description:
      "The flood and hydrograph at the lower end of each reach, by the rational formula and summed triangular hydrographs. At the outlet, also the plain rational formula and, with a curve number, the NRCS and triangular unit hydrographs.",
    files: "A table of reaches, such as avenida basin writes.",
    options: {
      ...rainOptions,
      rain: "Rain at one or more gauges, in any form that avenida idf reads.",
      sites: "The rain gauges' positions: site, with lat and lon or x_m and y_m.",
      interpolation: "How rain is carried to the centroid of a sub-basin that names no gauge.",
      arf: "One areal reduction factor for all reaches. Default: no reduction.",
      arfResult: "A JSON result of avenida arf, whose curves are read at the area above each reach.",
      ...coverOptions,
      hydrographs: "Reaches whose hydrographs are wanted besides the outlets', or all; 500 at most.",
      stormDuration: "Of the design storm under the NRCS hydrograph. Default: a day, or more for a slow basin.",
      excessDuration: "Of the rain under the triangular hydrograph. Default: the time of concentration.",
      travelTime: "Kirpich's time over each whole path, or added up reach by reach as Meza Olea does.",
      longestPath:
        "Kirpich's time up to the divide, as avenida basin gives it. The slowest head takes what the reaches lack.",
      concentration: "Your own time of concentration at the outlet. Every reach's is scaled alike.",
      routing: "Adds routed floods as a cross-check. muskingum-cunge takes K and x from the channel.",
      width: "For muskingum-cunge: the width of reaches without their own. Default: estimated from the flood.",
      manning: "For muskingum-cunge: Manning's n of reaches without their own. Default: 0.04.",
      flows: "Annual maxima of direct runoff at a gauge, to calibrate the coefficients.",
      flowSite: "Which gauge, if that file has several.",
      at: "The reach that ends at that gauge. Default: the outlet.",
    },
  },
  flood: "Peak flow (m³/s)",
  flow: "Flow (m³/s)",
  time: "Time",
  summed: "Summed hydrographs",
  routed: "Routed",
  rainLimits: "Limits from the rain alone",
  observed: "At the gauge",
  uncalibrated: "Before calibration",
  calibrated: "After calibration",
  columns: {
    reach: "Reach",
    downstream: "Drains to",
    area: "Drained area (km²)",
    factor: "Factor",
    gauge: "Gauge",
    weight: "Weight (%)",
  },
  outlet: (id: string, area: string, minutes: string): string =>
    `The outlet, reach ${id}, drains ${area} km², with a time of concentration of ${minutes} min.`,
  largestOutlet: (count: number): string => `It is the largest of ${count} outlets.`,
  calibratedAt: (site: string, reach: string, years: number): string =>
    `The runoff coefficients were calibrated against ${years ? `${years} years of ` : ""}${site}, at reach ${reach}.`,
  blendBasis: "The design rain is that of the blend, a Bayesian average of distributions.",
  notCalibrated: "The runoff coefficients were not checked against a gauge in this run.",
  limits: "The limits carry only the sampling error of the rain, not that of the coefficients or the method.",
  methods: "The methods side by side",
  methodsTable: "Peak flow at the outlet by each method (m³/s)",
  withoutCurveNumber: "Give --curve-number or --soil-group to add the NRCS and triangular unit hydrographs.",
  figuresOf: (period: string): string => `How each method reaches its ${period}-year flood`,
  figures: {
    areaKm2: "Area A (km²)",
    concentrationMin: "Time of concentration tc (min)",
    durationMin: "Duration of the rain (min)",
    rainMm: "Rain P (mm)",
    intensityMmH: "Intensity i (mm/h)",
    coefficient: "Runoff coefficient C",
    curveNumber: "Curve number CN",
    retentionMm: "Retention S (mm)",
    excessMm: "Excess rain (mm)",
    stepMin: "Step D (min)",
    timeToPeakMin: "Unit time to peak tp (min)",
    baseMin: "Base time (min)",
    unitPeak: "Unit peak qp (m³/s per mm)",
    peak: "Peak flow (m³/s)",
    volumeHm3: "Volume (hm³)",
  },
  curveNumbers: "Curve numbers over all the reaches",
  curveNumberColumns: ["Cover", "Soil group", "Curve number", "Area (km²)"],
  methodHydrographs: (period: string): string => `The ${period}-year hydrograph at the outlet by each method`,
  sensitivity: (period: string): string => `How the ${period}-year flood moves with its inputs (m³/s)`,
  inputNames: {
    coefficient: "Coefficient",
    curveNumber: "Curve number",
    ratio: "Ratio of 1 h to 24 h",
    concentration: "tc (min)",
  },
  tried: "Tried",
  asGiven: "As given",
  samplingOfRain: "Limits of the rain",
  allAtOnce: "Inputs all at once",
  sensitivityNote: "Each input is moved by a quarter either way, and the curve number by 10. These are trials, not " +
    "confidence limits, and the true values may lie further off.",
  channels: (period: string): string => `The channels under the ${period}-year flood`,
  channelColumns: {
    flow: "Flow (m³/s)",
    widthM: "Width (m)",
    manning: "Manning's n",
    celerityMS: "Celerity (m/s)",
    kMin: "K (min)",
    x: "x",
  },
  frequency: (id: string): string => `Floods at reach ${id}`,
  hydrographs: "Hydrographs",
  hydrograph: (id: string): string => `Direct runoff at reach ${id}`,
  equations: {
    rational: {
      title: "Rational formula",
      note: "The distributed model applies it to each sub-basin, and adds their triangular hydrographs.",
    },
    excess: { title: "Excess rain, by the curve number" },
    unit: { title: "Unit hydrographs", note: "With the times in hours." },
  },
  reaches: "Reaches",
  reachesTable: "Peak flow at the lower end of each reach (m³/s)",
  largestReaches: (shown: number, all: string): string => `The ${shown} largest of ${all} reaches.`,
  againstArea: (period: string): string => `The ${period}-year flood against drained area`,
  thinned: (stride: number): string => `One reach in ${stride} is drawn, in order of area.`,
  calibration: "Calibration",
  sharedYears: (site: string, years: number, first: number, last: number): string =>
    `${site} shares ${years} years with the rain, from ${first} to ${last}.`,
  calibrationNote: "For each return period one factor multiplies every runoff coefficient, up to a coefficient of 1. " +
    "Agreement over those years is thus imposed, and is no test of the model.",
  wholeRecord: "The design floods take the whole rain record, so they need not equal the gauge's.",
  wholeFlows: (site: string): string => `The depths given have no years, so all those of ${site} are used.`,
  inputs: "Rain and runoff coefficients",
  depths: { hourMm: "Rain in 1 hour (mm)", dayMm: "Rain in 24 hours (mm)" },
  moreGauges: (count: number): string => `Gauges of less weight, not shown: ${count}.`,
  derivation: (formula: keyof typeof FORMULAS, ratio: number | undefined, factor: number): string =>
    `Durations under a day follow ${FORMULAS[formula]}.` +
    (ratio === undefined ? "" : ` Ratio of 1-hour to 24-hour rain: ${figure(ratio, 3)}.`) +
    (factor === 1 ? "" : ` Daily readings were multiplied by ${figure(factor)}.`),
  coefficients: (calibrated: boolean): string =>
    `Runoff coefficient, weighted by area${calibrated ? ", after calibration" : ""}`,
  steps: {
    model: "Each sub-basin's peak comes from the rational formula, and is given a triangular hydrograph. The " +
      "hydrographs are summed down the network, and the flood of a reach is the peak of its sum (Meza Olea's " +
      "distributed model).",
    path: "A sub-basin's time is Kirpich's, t = 0.0195 L^0.77 S^-0.385, over its whole path to the reach, with the " +
      "slope of Taylor and Schwarz. It does not depend on how the river is cut.",
    reaches: "A sub-basin's time is the sum of Kirpich's times, t = 0.0195 L^0.77 S^-0.385, of the reaches on its way.",
    rational: "The plain rational formula is Q = 0.278 C i A, with the intensity for the time of concentration.",
    unit: "The curve number gives the excess (P - 0.2 S)² / (P + 0.8 S), with S = 25400 / CN - 254 in mm. For an " +
      "excess that lasts D, both unit hydrographs have tp = D / 2 + 0.6 tc and qp = 0.208 A / tp, with tp in hours. " +
      "The triangular one takes one block of rain, and has a base of 2.67 tp. That of the NRCS takes its " +
      "dimensionless shape, and a design storm of alternating blocks.",
    muskingum: "As a cross-check, uniform storms of several durations were routed down the network by the Muskingum " +
      "method, with x = 0.2. Each reach reports its highest peak.",
    "muskingum-cunge": "As a cross-check, uniform storms of several durations were routed down the network by the " +
      "Muskingum-Cunge method: K = L / c and x = (1 - Q / (B S c L)) / 2, with the celerity c of a wide channel by " +
      "Manning's formula. What ordinary channels would leave of the time of concentration is spent on the " +
      "hillsides. Each reach reports its highest peak.",
    scope: "Flows are direct runoff, without base flow or reservoirs. A flood is taken to have the return period of " +
      "its rain.",
  },
};
