import type * as en from "../en/terrain.ts";

export const notices: typeof en.notices = {
  "terrain-too-large": (width, height, mostCells) =>
    `El MDE tiene ${width} × ${height} celdas y el límite es de ${mostCells / 1e6} millones. ` +
    "Recórtelo a la cuenca o remuestréelo con celdas más grandes.",
  "terrain-out-of-memory": (width, height) =>
    `No hay memoria suficiente para este MDE de ${width} × ${height} celdas. ` +
    "Recórtelo a la cuenca o remuestréelo con celdas más grandes.",
};

export const text: typeof en.text = {};
