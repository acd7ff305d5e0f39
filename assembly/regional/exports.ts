// The regional kernels that TypeScript calls.
export { newRegion, scoreProbabilities, scoreTable, scoreTableQuantile, simulateCorrelated } from "./correlated";
export { histogramBins, newHistograms, ratioPercentile, tallyErrors } from "./errors";
export { depthTable, depthTableQuantile, simulateHomogeneous } from "./homogeneous";
export { summariseRegion } from "./summary";
