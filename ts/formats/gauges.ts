import { foldName } from "../core/names.ts";
import { type Notice, notice, refuse } from "../core/notice.ts";

/** One value, and where it was read. `time` is a year, or milliseconds from 1970 for a dated value. */
export interface Observation {
  time: number;
  value: number;
  source: string;
  line: number;
}

/** All that the files say about one site, in the order read. */
export interface Gauge {
  site: string;
  /** Where it was first met. */
  source: string;
  line: number;
  unit?: string;
  /** Observations by the kind of time they have. */
  year: Observation[];
  date: Observation[];
  none: Observation[];
  /** The first reason not to use it. */
  fault?: Notice;
}

/** The gauges of one call, across files. Every reader adds to it, so names and units are checked in one place. */
export class Gauges {
  readonly #byFoldedName = new Map<string, Gauge>();
  readonly #bySpelling = new Map<string, Gauge>();
  #firstWithUnit?: Gauge;

  constructor(private readonly notices: Notice[]) {}

  /** The gauge of that name, whatever its case, accents and blanks; a new one if there is none. */
  named(site: string, source: string, line: number): Gauge {
    const known = this.#bySpelling.get(site);
    if (known) return known;
    const key = foldName(site);
    const alike = this.#byFoldedName.get(key);
    if (alike) this.notices.push({ ...notice("site-names-merged", source, line, site, alike.site), site: alike.site });
    const gauge = alike ?? { site, source, line, year: [], date: [], none: [] };
    this.#byFoldedName.set(key, gauge);
    this.#bySpelling.set(site, gauge);
    return gauge;
  }

  setUnit(gauge: Gauge, unit: string | undefined, source: string): void {
    if (unit === undefined || unit === gauge.unit) return;
    const first = this.#firstWithUnit ??= gauge;
    if (first.unit !== undefined && first.unit !== unit) {
      refuse("units-mixed", { site: first.site, source: first.source, unit: first.unit }, {
        site: gauge.site,
        source,
        unit,
      });
    }
    gauge.unit = unit;
  }

  all(): Gauge[] {
    return [...this.#byFoldedName.values()];
  }
}
