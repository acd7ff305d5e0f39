/** A coordinate system for a map's caption. Kept from projection.ts, which loads proj4. */

/** Runs of EPSG codes that number the zones of UTM: the first code, its zone, the last code, the datum and the side. */
const UTM: [number, number, number, string, string][] = [
  [32601, 1, 32660, "WGS 84", "N"],
  [32701, 1, 32760, "WGS 84", "S"],
  [4484, 11, 4489, "Mexico ITRF92", "N"],
  [6366, 11, 6371, "Mexico ITRF2008", "N"],
  [26701, 1, 26722, "NAD27", "N"],
  [26901, 1, 26923, "NAD83", "N"],
];
const LONGEST = 80;

/** Of an EPSG code, a WKT or a PROJ string. */
export function crsName(crs: number | string | undefined): string | undefined {
  if (typeof crs !== "number") return crs && (/"([^"]+)"/.exec(crs)?.[1].replaceAll("_", " ") ?? crs).slice(0, LONGEST);
  const [first, zone, , datum, side] = UTM.find(([first, , last]) => crs >= first && crs <= last) ?? [];
  const name = datum ? `${datum} / UTM ${zone! + crs - first!}${side}` : crs === 4326 && "WGS 84";
  return name ? `${name} (EPSG:${crs})` : `EPSG:${crs}`;
}
