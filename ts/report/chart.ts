/** What a chart shows, as plain data. Only the SVG renderer knows how it is drawn. */

export interface Axis {
  label: string;
  /** `gumbel` takes return periods in years and spaces them by the Gumbel reduced variate. Default: `linear`. */
  scale?: "linear" | "log" | "gumbel";
  /** Default: the range of the data. Whatever falls outside is clipped. */
  domain?: [number, number];
  /** Whole-number ticks without thousands marks, for years and lags. */
  integer?: boolean;
  /** For the y axis: the names of rows 0, 1, 2… from the top. The chart is as tall as they need. */
  categories?: string[];
}

export interface Point {
  x: number;
  y: number;
  /** Written beside the point. */
  label?: string;
  /** Shown on hover. */
  hint?: string;
}

interface LayerStyle {
  /** The legend's entry. Layers of one name share an entry and a colour; a layer without one has no entry. */
  name?: string;
  /** `main` is the answer, `data` what was observed, `muted` background, `alert` what to look at. Default: the next colour. */
  role?: "main" | "data" | "muted" | "alert";
  /** Of its stroke, in pixels. Default: that of its role. */
  width?: number;
}

export type Layer =
  & LayerStyle
  & (
    | { kind: "points"; points: Point[] }
    /** A point that is not a number breaks the line. */
    | { kind: "line"; points: Point[]; dashed?: boolean }
    | { kind: "bars"; points: Point[] }
    /** A heat map of unit cells. `shade` runs from 0, white, to 1; a cross tells a layer apart in grey print. */
    | { kind: "cells"; points: (Point & { shade: number })[]; crossed?: boolean }
    /** The vertices of a shape on a map, ring after ring. A ring inside another is a hole. */
    | { kind: "polygons"; points: (Point & { ring: number })[]; hint?: string }
    /** A grey picture between two opposite corners: a byte a pixel in base64, row by row from the top, 0 for none. */
    | { kind: "image"; points: [Point, Point]; columns: number; shades: string }
    | { kind: "band"; points: { x: number; lower: number; upper: number }[] }
  );

export interface Chart {
  x: Axis;
  y: Axis;
  /** Drawn in order, the first at the back. */
  layers: Layer[];
  /** Half the page's width, so that two stand side by side. */
  small?: boolean;
  /** For a map: the length of a unit of x over that of a unit of y. One of the linear axes is widened to keep it. */
  aspect?: number;
}
