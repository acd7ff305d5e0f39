export const notices = {
  "gis-point-off-system": (x: number, y: number): string =>
    `The point ${x}, ${y} has no longitude and latitude in the DEM's coordinate system. Check that system.`,
};

export const text = {};
