export { drawSequences } from "./sequences";
export { mixedLimits, mixedPercentiles, upperBranch } from "./mixed";
