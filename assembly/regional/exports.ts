// The regional kernels that TypeScript calls.
export { newRegion, scoreProbabilities, scoreTable, scoreTableQuantile, simulateCorrelated } from "./correlated";
export { histogramBins, newHistograms, ratioPercentile, tallyErrors } from "./errors";
export { depthTable, depthTableQuantile, simulateHomogeneous } from "./homogeneous";
export { summariseRegion } from "./summary";
export { cellMoment, cellPercentile, cellSize, closeBlock, record } from "./cells";
export { extendRegion, scaledScoreTable } from "./correlated";
export { runExperiment } from "./experiment";
