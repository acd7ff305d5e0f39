// The terrain kernel. V8 optimizes a function only for its next call, so each pass is called on a stretch at a time.
export { reserve } from "./memory";
export { takeFloats, takeIntegers, useGrid } from "./terrain/grid";
export { keepPit, labelCells, pointDownhill, shortenPaths } from "./terrain/pits";
export {
  beginGathering,
  borrowedBytes,
  findSaddles,
  gatheredCount,
  gatheringBytes,
  listSaddles,
  mergePits,
  raiseCells,
  startMerging,
} from "./terrain/fill";
export { directRows } from "./terrain/directions";
export { beginSearch, drainFlats, finishFlats, leaveHighGround, seedHighEdges, seedLowEdges } from "./terrain/flats";
export {
  addAreas,
  addCounts,
  countDonors,
  narrowAreas,
  scaleCounts,
  startAreas,
  startCounts,
} from "./terrain/accumulation";
export * from "./terrain/basin";
export * from "./terrain/surface";
