/** The relief and the rivers of a whole DEM, so that the user sees where to put an outlet. */
import type { Notice } from "../../core/notice.ts";
import { sum } from "../../core/numbers.ts";
import type { Raster } from "../../core/raster.ts";
import type { InputFile } from "../../core/series.ts";
import { readDem } from "../../formats/raster/read-raster.ts";
import { centreOf } from "../../geo/grid.ts";
import { groundOf } from "../../hydrology/terrain/cells.ts";
import { shadedRelief } from "../../hydrology/terrain/relief.ts";
import { routeFlow, type RowSizes } from "../../kernel/terrain/routing.ts";
import type { Terrain } from "../common/protocol.ts";

/** Past this, routing only for a picture would cost too much memory: the relief is shown alone. */
const MOST_CELLS = 25e6;
/** A river drains at least this share of the DEM. */
const LEAST_SHARE = 1 / 1000;
const PICTURE_SIDE = 2000;

/** A line ends where it meets another, or where its area has doubled, so that each has one width. */
function riversOf(dem: Raster, rows: RowSizes): Terrain["rivers"] {
  if (dem.values.length > MOST_CELLS) return [];
  const routed = routeFlow(dem, rows, []), [areas, directions] = [routed.areas(), routed.directions()];
  const { width } = dem, steps = [1, width + 1, width, width - 1, -1, -width - 1, -width, 1 - width];
  const leastKm2 = LEAST_SHARE * width * sum([...rows.areaKm2]);
  const untraced = new Set<number>();
  for (let cell = 0; cell < areas.length; cell++) if (areas[cell] >= leastKm2) untraced.add(cell);
  const rivers: Terrain["rivers"] = [];
  for (const head of [...untraced].sort((a, b) => areas[a] - areas[b])) {
    const cells = [head];
    for (let at = head; areas[at] < 2 * areas[head] && untraced.delete(at) && directions[at] < steps.length;) {
      cells.push(at += steps[directions[at]]);
    }
    if (cells.length > 1) rivers.push({ line: cells.map((cell) => centreOf(dem, cell)), size: areas[head] / leastKm2 });
  }
  return rivers;
}

export async function terrainOf(
  files: InputFile[],
  options: Parameters<typeof readDem>[1],
  notices: Notice[],
): Promise<{ dem: Raster; terrain: Terrain }> {
  const dem = await readDem(files, options, notices);
  const { rows } = await groundOf(dem, notices);
  const cell = { dxM: rows.dxM[dem.height >> 1], dyM: rows.dyM[dem.height >> 1] };
  const relief = shadedRelief(dem, undefined, cell, PICTURE_SIDE);
  const [dxM, dyM] = [cell.dxM * relief.cellWidth / dem.cellWidth, cell.dyM * relief.cellHeight / dem.cellHeight];
  return { dem, terrain: { ...relief, dxM, dyM, rivers: riversOf(dem, rows) } };
}
