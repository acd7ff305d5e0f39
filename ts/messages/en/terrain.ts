export const notices = {
  "terrain-too-large": (width: number, height: number, mostCells: number): string =>
    `The DEM has ${width} × ${height} cells, and the limit is ${mostCells / 1e6} million. ` +
    "Crop it to the basin, or resample it to larger cells.",
  "terrain-out-of-memory": (width: number, height: number): string =>
    `There is not enough memory for this DEM of ${width} × ${height} cells. ` +
    "Crop it to the basin, or resample it to larger cells.",
};

export const text = {};
