/** Longitude and latitude in degrees (WGS 84), or x and y on a plane. */
export type Point = [number, number];
/** Closed: its last point repeats the first. */
export type Ring = Point[];
/** An outer ring, then its holes. */
export type Polygon = Ring[];

/** A basin's outline, valid and in one of two frames. */
export interface Outline {
  /** `geographic` for whatever had a known projection; `planar` for metres in an unknown one. */
  frame: "geographic" | "planar";
  polygons: Polygon[];
}
