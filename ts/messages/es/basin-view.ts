import type * as en from "../en/basin-view.ts";

export const notices: typeof en.notices = {
  "gis-point-off-system": (x, y) =>
    `El punto ${x}, ${y} no tiene longitud y latitud en el sistema de coordenadas del MDE. Revise ese sistema.`,
};

export const text: typeof en.text = {};
