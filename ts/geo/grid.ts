/** Between a grid's cells and its coordinates. Cells are numbered row by row from the top. */
import type { Grid } from "../core/raster.ts";
import type { Point } from "./shape.ts";

/** From columns and rows, counted from the grid's outer corner. */
export function fromCells(grid: Grid, at: Point): Point {
  return [grid.left + at[0] * grid.cellWidth, grid.top - at[1] * grid.cellHeight];
}

export function toCells(grid: Grid, [x, y]: Point): Point {
  return [(x - grid.left) / grid.cellWidth, (grid.top - y) / grid.cellHeight];
}

export function bottomRight(grid: Grid): Point {
  return fromCells(grid, [grid.width, grid.height]);
}

export function centreOf(grid: Grid, cell: number): Point {
  return fromCells(grid, [cell % grid.width + 0.5, Math.floor(cell / grid.width) + 0.5]);
}

/** -1 off the grid. */
export function cellAt(grid: Grid, point: Point): number {
  const [column, row] = toCells(grid, point).map(Math.floor);
  return column >= 0 && column < grid.width && row >= 0 && row < grid.height ? row * grid.width + column : -1;
}
