/** What a study knows of each analysis that it runs. sequence.ts says what each takes from those before it. */
import type { Quantile } from "../../core/quantile.ts";
import type { B17cResult } from "../../hydrology/b17c/result.ts";
import type { BoundedResult } from "../../hydrology/bounded/result.ts";
import type { ArfResult } from "../../hydrology/rain/arf/result.ts";
import type { IdfResult } from "../../hydrology/rain/idf/result.ts";
import type { RegionResult } from "../../hydrology/region/result.ts";
import type { LumpedName } from "../../hydrology/runoff/lumped.ts";
import type { RunoffResult } from "../../hydrology/runoff/result.ts";
import type { SiteResult } from "../../hydrology/site/result.ts";
import type { BasinResult } from "../../hydrology/terrain/result.ts";
import type { UngaugedResult } from "../../hydrology/ungauged/result.ts";
import { listOption, numberOption, type Option, type OptionSet, textOption } from "../shared/options.ts";
import type { Result } from "../shared/run.ts";
import { refuse } from "./words.ts";

interface StepResults {
  basin: BasinResult;
  idf: IdfResult;
  arf: ArfResult;
  runoff: RunoffResult;
  site: SiteResult;
  b17c: B17cResult;
  bounded: BoundedResult;
  region: RegionResult;
  ungauged: UngaugedResult;
}

export type StepName = keyof StepResults;
export type Steps = { [Name in StepName]?: StepResults[Name] & Result };
export type RouteName = "site" | "b17c" | "bounded" | "ungauged" | "runoff" | LumpedName;
/** The data that a route rests on. Routes of one source are not independent. */
export type Source = "record" | "region" | "rain";

const CAMPOS = "Campos-Aranda, D. F. (2022). Tecnología y ciencias del agua. doi:10.24850/j-tyca-2022-02-06.";
const CHOW = "Chow, V. T., Maidment, D. R., Mays, L. W. (1988). Applied Hydrology. McGraw-Hill.";
const ENGLAND =
  "England, J. F. et al. (2019). Guidelines for Determining Flood Flow Frequency: Bulletin 17C. U.S. Geological Survey.";
const HOSKING =
  "Hosking, J. R. M., Wallis, J. R. (1997). Regional Frequency Analysis: An Approach Based on L-Moments. Cambridge University Press.";
const KIRPICH = "Kirpich (1940). Time of concentration of small agricultural watersheds. Civil Engineering 10(6), 362.";
const KITE = "Kite (1988). Frequency and Risk Analyses in Hydrology. Water Resources Publications.";
const SCS = "Soil Conservation Service (1986). Urban Hydrology for Small Watersheds. Technical Release 55.";
const MEZA = "Meza Olea, M. (2002). Modelo probabilístico distribuido para la estimación de avenidas. UNAM.";
const PENA =
  "Peña Osuna, M. (2004). Técnicas regionales para la estimación de avenidas de diseño en sitios no aforados. UNAM.";
const TORRES =
  "Torres García, N. J. (2013). Obtención de factores de reducción por área usando el método de regionalización. Aplicación a la cuenca del río Sonora. UNAM.";

const texts = listOption(textOption());
/** A lone path may hold a comma. */
export const paths: Option = { ...texts, coerce: (given) => texts.coerce([given].flat()) };
export const areaOption = numberOption({ above: 0, max: 1e8 });
const areaExponent = numberOption({ above: 0, max: 1.5 });

/** The steps whose sections take `edit`. */
export const EDITED = ["idf", "site"] as const;

const OF_RAIN: StepName[] = ["runoff", "idf", "arf", "basin"];
/** The steps behind each route, the nearest first. */
export const FEEDS: Record<RouteName, StepName[]> = {
  site: ["site"],
  b17c: ["b17c", "site"],
  bounded: ["bounded", "site"],
  ungauged: ["ungauged", "region", "basin"],
  runoff: OF_RAIN,
  rational: OF_RAIN,
  nrcs: OF_RAIN,
  triangular: OF_RAIN,
};

/** In the order in which they run. A section `adds` keys to its step's flags; the study `sets` some flags itself. */
export const STEPS: Record<StepName, { adds?: OptionSet; sets?: string[]; cites: string[] }> = {
  basin: { adds: { files: paths }, sets: ["outlet", "outlets", "lat", "lon", "name"], cites: [CHOW, KIRPICH, MEZA] },
  idf: { adds: { files: paths }, cites: [CHOW] },
  arf: { adds: { files: paths }, cites: [TORRES] },
  runoff: { adds: { files: paths }, cites: [CHOW, KIRPICH, MEZA, SCS] },
  site: { adds: { files: paths, gaugeArea: areaOption, areaExponent }, cites: [HOSKING, KITE, PENA] },
  b17c: { sets: ["site"], cites: [ENGLAND] },
  bounded: { sets: ["site", "area"], cites: [CAMPOS] },
  region: { adds: { files: paths }, cites: [HOSKING] },
  ungauged: { sets: ["targets", "saveModel"], cites: [HOSKING, PENA] },
};
export const STEP_NAMES = Object.keys(STEPS) as StepName[];

export const FLOW_UNIT = "m³/s";

/** As a step gave them. `areaKm2` is what the reaches drain, for floods from rain. */
interface StepFloods {
  quantiles: Quantile[];
  unit?: string;
  areaKm2?: number;
}

/** The steps that give a flood, in the order in which they are shown. */
export const ROUTES: Record<
  Extract<RouteName, StepName>,
  { source: Source; floods(results: StepResults): StepFloods }
> = {
  site: { source: "record", floods: ({ site: { sites: [{ design, unit }] } }) => ({ ...design, unit }) },
  b17c: { source: "record", floods: ({ b17c }) => b17c },
  bounded: { source: "record", floods: ({ bounded }) => bounded.sites[0] },
  ungauged: {
    source: "region",
    floods: ({ ungauged: { targets: [target], skipped, unit } }) =>
      target ? { quantiles: target.quantiles, unit } : refuse("study-no-estimate", skipped.at(-1)?.reason ?? ""),
  },
  runoff: {
    source: "rain",
    floods({ runoff }) {
      const outlets = outletReaches(runoff);
      return outlets.length > 1 ? refuse("study-several-outlets", outlets.length) : { ...outlets[0], unit: FLOW_UNIT };
    },
  },
};

export function outletReaches({ reaches }: RunoffResult): RunoffResult["reaches"] {
  return reaches.filter(({ downstream }) => downstream === null);
}
