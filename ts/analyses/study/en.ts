import { figure, longDate } from "../../core/figures.ts";

const hint = (meant?: string): string => meant ? ` Did you mean "${meant}"?` : "";
const drains = (gaugeKm2: number, outletKm2: number): string =>
  `The gauge drains ${figure(gaugeKm2)} km² and the outlet ${figure(outletKm2)} km².`;

const STARTER = `# A design-flood study. Remove the # from the lines you have data for. Paths start at this folder.
# Each section takes the flags of its command: see avenida help basin, site, region and so on.
version = 2
lang = "en"
# title = "Bridge at km 12"
# periods = [2, 10, 50, 100, 500, 1000]

[cover]
# place = "Mocorito, Sinaloa"
# author = "Your name and licence number"
# date = 2026-01-31

# Once you have compared the routes: the flood that the report adopts, and why.
[adopted]
# period = 100
# route = "site"
# reason = "The record is long, and the regional route agrees with it."

[outlet]
name = "Outlet"
# lat = 25.55292
# lon = -107.69619

# A DEM, in one file or several: it gives the area, the descriptors and the reaches.
[basin]
# files = "dem.tif"

# What no DEM gives, by the column names of the region's table. lat and lon here are the centroid's.
[descriptors]
# area_km2 = 800
# precip_mm = 820

# Annual peak flows of a gauge on this river, and the km² that it drains.
[site]
# files = "flows.csv"
# gauge-area = 760

# An upper bound for that record: a table of record floods, or limit in its unit.
[bounded]
# envelope = "envelope.csv"

# Annual peak flows of the region's gauges, and the table of their basins.
[region]
# files = "region.csv"
# sites = "sites.csv"

# Rain. For daily readings, ratio is the 1-hour depth over the 24-hour depth.
[idf]
# files = "rain.csv"
# ratio = 0.4

# Rain to flow. The table of reaches is needed only with no DEM; arf reduces the rain for area.
[runoff]
# files = "reaches.csv"
# coefficient = 0.3
# curve-number = 75
# arf = 0.85
`;

export const notices = {
  "study-syntax": (file: string, line: number, found: string, cause: string): string =>
    `${file}, line ${line}, is not valid TOML (${cause}): ${found}. Put text in quotes, write decimals with a point and paths with "/", and give each key once.`,
  "study-too-large": (file: string, kibibytes: number): string =>
    `${file} is over ${kibibytes} KiB, too large for a study file. Give the .toml that names the data.`,
  "study-version-needed": (file: string, version: number): string =>
    `${file} must start with "version = ${version}", as a starter does (avenida study --init).`,
  "study-version-newer": (file: string, found: number, known: number): string =>
    `${file} is of version ${found}, and this Avenida reads up to version ${known}. Update Avenida.`,
  "study-key-unknown": (key: string, section: string, meant: string | undefined, known: string[]): string =>
    "The study has an unknown key " +
    `${key}${section && ` in [${section}]`}.${hint(meant) || ` It takes: ${known.join(", ")}.`}`,
  "study-not-a-section": (name: string): string =>
    `"${name}" must be a section: write [${name}] on a line of its own, with its keys below.`,
  "study-made-up-unknown": (path: string, meant?: string): string =>
    `made-up lists ${path}, which no section names.${hint(meant)}`,
  "study-outlet-needed": (): string => `With a DEM, [outlet] needs either lat and lon, or x and y.`,
  "study-outlet-unused": (): string =>
    `With no DEM, the coordinates in [outlet] are not used. Give those of the centroid as lat and lon in [descriptors].`,
  "study-area-twice": (): string =>
    `The DEM gives the area: remove area_km2 from [descriptors]. To check it, give expected-area in [basin].`,
  "study-several": (names: string[]): string => `Give one study file, not several: ${names.join(", ")}.`,
  "study-file-missing": (key: string, path: string, meant?: string): string =>
    `${key} names "${path}", which was not found.${hint(meant)} Paths start at the folder of the study file; in a ` +
    "request or a browser, send every file with it.",
  "study-file-ambiguous": (key: string, path: string): string =>
    `${key} names ${path}, and several files have that name. Give each a name of its own.`,
  "study-files-unused": (names: string[]): string =>
    `The study does not name these files, so they were not used: ${names.join(", ")}.`,
  "study-init-local": (): string => `init writes a file, so it works only on the command line.`,

  "study-no-route": (reasons: string[]): string => `No route gives a flood at the outlet:\n${reasons.join("\n")}`,
  "study-skipped": (): string => `The study asks to skip it.`,
  "study-arf-given": (): string => "The rain is reduced as [runoff] says.",
  "study-needs": (keys: string): string => `It needs ${keys.replace("|", "or")}.`,
  "study-needs-step": (step: string): string => `It needs [${step}], which gave no result.`,
  "study-needs-maxima": (): string => `It needs annual maxima, and the record is read as exceedances.`,
  "study-needs-area": (): string =>
    `It needs the area at the outlet: from a DEM, a reaches table, or area_km2 in [descriptors].`,
  "study-needs-reaches": (): string =>
    `It needs the reaches: from a DEM, a table in [runoff] files, or area_km2, length_km and channel_slope in [descriptors].`,
  "study-one-gauge": (names: string[]): string =>
    `The local record holds ${names.length} gauges, such as ${
      names.slice(0, 3).join(", ")
    }. Choose one with site in [site].`,
  "study-no-estimate": (reason: string): string => `It gave no flood at the outlet. ${reason}`,
  "study-unit": (unit: string | undefined, section: string): string =>
    `${unit ? `Its values are in ${unit}, which is not a flow.` : "Its file does not state a unit."} To compare ` +
    `flows, name the unit in the header, or give input-unit in [${section}].`,
  "study-several-outlets": (count: number): string =>
    `The reaches table has ${count} outlets. Keep only the reaches above the outlet of the study.`,
  "study-reaches-area": (reachesKm2: number, outletKm2: number): string =>
    `The reaches drain ${figure(reachesKm2)} km² and the outlet ${figure(outletKm2)} km²: they are not the same basin.`,
  "study-gauge-too-far": (gaugeKm2: number, outletKm2: number): string =>
    `${drains(gaugeKm2, outletKm2)} Floods are carried only to between 0.5 and 1.5 times the area of the gauge.`,
  "study-exponent-needed": (gaugeKm2: number, outletKm2: number): string =>
    `${drains(gaugeKm2, outletKm2)} To carry its floods there, give area-exponent in [site], or a [region].`,

  "study-gauge-at-outlet": (): string =>
    `The local gauge was taken to stand at the outlet. Give gauge-area in [site] to confirm or correct that.`,
  "study-gauge-transferred": (gaugeKm2: number, outletKm2: number, exponent: number, factor: number): string =>
    `${drains(gaugeKm2, outletKm2)} Its floods were multiplied by ${figure(factor)}, the ratio of the areas to the ` +
    `power ${figure(exponent, 3)}. That holds only on the same river, and the limits leave out its error.`,
  "study-gauge-in-region": (names: string[]): string =>
    `The local record is also among the gauges of the region, as ${names.join(", ")}. It was left out of the ` +
    "region, so that it does not count twice.",
  "study-outlet-is-gauge": (name: string): string =>
    `The outlet is named like the regional gauge ${name}, but was estimated as an ungauged site. If it is that gauge, give its record as [site].`,
  "study-descriptor-outside": (name: string, value: number, low: number, high: number): string =>
    `The basin has ${name} = ${figure(value)}, outside the ${figure(low)} to ${figure(high)} of the region. The ` +
    "regional route extrapolates.",
  "study-descriptors-withheld": (names: string[]): string =>
    "These descriptors depend on the cell size or the channel threshold, and were kept from the regional route: " +
    `${names.join(", ")}. If the table of the region was measured in the same way, name them in ` +
    "[ungauged] descriptors.",
  "study-descriptors-of-scale": (names: string[]): string =>
    `The regional route took ${names.join(", ")} from the DEM. That is sound only if the table of the region was ` +
    "measured at the same cell size and channel threshold.",
  "study-descriptors-unmatched": (names: string[]): string =>
    `The table of the region has no column for these keys of [descriptors]: ${names.join(", ")}. Check their spelling.`,
  "study-rain-not-reduced": (): string =>
    `Rain at a point was applied to the whole basin, which overstates the flood. Give arf in [runoff], or the gauges of [arf].`,
  "study-runoff-calibrated": (site: string): string =>
    `Rain-runoff was calibrated on ${site}, so its agreement with that gauge confirms nothing.`,
  "study-made-up": (files: string[]): string =>
    `These data are made up, so do not design with this study: ${files.join(", ")}.`,
  "study-basin-cut": (): string =>
    `The DEM may not hold the whole basin. Every route that uses its area may then be too low.`,
  "study-step-lost": (step: string, reason: string): string => `[${step}] could not be used. ${reason}`,
  "study-routes-disagree": (periods: number[]): string =>
    `The limits of some routes do not overlap at ${periods.join(", ")} years. Sampling error alone hardly explains ` +
    "that: find the cause before choosing a flood.",
  "study-one-source": (): string => `The answer rests on one source of data, and nothing independent checks it.`,

  "study-adopted-period": (): string => "[adopted] needs the return period, as period = 100.",
  "study-adopted-lost": (route: string, period: number): string =>
    `No flood is adopted, because [${route}] gave none of ${figure(period)} years. Settle that, or adopt another.`,
  "study-adopted-unreasoned": (): string => "The study does not say why this flood was adopted.",
  "study-adopted-below": (value: number, computed: number): string =>
    `The adopted flood, ${figure(value)} m³/s, is below the ${figure(computed)} m³/s that its method gives.`,
  "study-edit-invalid": (step: string): string =>
    `Each [[${step}.edit]] needs its gauge, and either a new name or a year. A year with a value is corrected, and one without is left out. A duration needs a value.`,
  "study-edit-twice": (gauge: string, year?: number): string =>
    `The study changes ${gauge}${year ? ` in ${year}` : ""} twice. Keep one.`,
  "study-edit-unused": (gauge: string, year?: number): string =>
    `The change to ${gauge}${year ? ` in ${year}` : ""} was not applied: the data in use have no such ${
      year ? "single value" : "gauge"
    }.`,
  "study-data-edited": (step: string, count: number): string =>
    `The data of [${step}] were corrected or left out in ${
      count === 1 ? "1 year" : `${count} years`
    }. The report lists the changes.`,
  "example-data": (text: string): string => text,

  "project-damaged": (file: string): string =>
    `${file} is damaged or cut short, or is not an Avenida project. Use another copy.`,
  "project-too-large": (file: string, files: number, megabytes: number): string =>
    `${file} is too large: a project holds at most ${files} files and ${megabytes} MB. Clip the DEM to the basin.`,
  "project-without-study": (file: string): string =>
    `${file} is not an Avenida project: it must hold one study file, a .toml.`,
  "project-not-alone": (file: string): string => `${file} holds all its data. Give no other file with it.`,
  "project-stray-path": (file: string, path: string): string =>
    `${file} holds a path that leads outside it, ${path}, so Avenida did not write it. It was not opened.`,
};

export const text = {
  starter: { name: "study.toml", text: STARTER },
  command: {
    title: "Design-flood study",
    description:
      "Runs every route that the data allow, from one TOML file, and sets their floods side by side. With --out it writes a report for Word and the browser, workbooks and the GIS files.",
    files:
      "A study file, whose paths start at its own folder (in a request, send its files with it), or a .avenida project.",
    options: {
      init: "Write a commented starter file, and stop. Only on the command line.",
      pack: "Also save the study with its data as one .avenida project, which the page opens.",
    },
  },
  madeUpLead: "EXAMPLE OR MADE-UP DATA: not for design.",
  answer: (period: string, count: number, least: string, most: string): string =>
    `The ${count} routes put the ${period}-year flood between ${least} and ${most}.`,
  disjoint: (pairs: string[]): string => `These limits do not overlap: ${pairs.join("; ")}.`,
  overlapping: "Their limits overlap, and reach beyond that range.",
  besideBlend: (name: string, value: string): string =>
    `The at-site route is the blend, a Bayesian average of distributions. The selected fit, ${name}, gives ${value}.`,
  noAverage: "The routes are not averaged: choose one, and say why.",
  sharedRecord: "The fits of the local record share their data, so their agreement confirms nothing.",
  directRunoff:
    "The routes from rain give direct runoff and gauges give total flow: add the base flow to the first. They share their rain, and their limits carry only its sampling error.",
  headline: (period: string, unit: string, level: string): string =>
    `The ${period}-year flood at the outlet (${unit}), with ${level} limits`,
  limits: (level: string): string => `${level} confidence limits`,
  firstRows: (count: number, all: number): string => `The first ${count} of ${figure(all)} rows.`,
  cover: {
    label: "Calculation report: design flood",
    outlet: "Site",
    place: "Place",
    author: "Prepared by",
    date: "Date",
    signature: "Signature",
  },
  dateText: (date: string): string => longDate(date, "en-GB"),
  adopted: (flood: string, period: string): string =>
    `The adopted design flood is ${flood}, for a return period of ${period} years.`,
  adoptedBy: (route: string, flood: string, limits: string): string =>
    `Method: ${route}, which gives ${flood}${limits}.`,
  adoptedDirect: "That is direct runoff, without base flow.",
  reason: (reason: string): string => `Reason: ${reason}`,
  noneAdopted: "No design flood has been adopted yet.",
  edits: "Changes to the data",
  editColumns: ["Gauge", "Year", "Change", "Reason"],
  renamed: (gauge: string): string => `Named ${gauge} in its file`,
  changed: (was?: number, value?: number): string =>
    value === undefined
      ? `Left out${was === undefined ? "" : ` (${figure(was, 7)})`}`
      : `From ${figure(was!, 7)} to ${figure(value, 7)}`,
  transfer: "From the gauge to the outlet",
  transferNote: "Q and A are the flood and the area in km² at the outlet, and Qe and Ae those at the gauge.",
  options: (options: string[]): string => `Options: ${options.join("; ")}.`,
  route: "Route",
  flood: "Flood",
  measures: "Gives",
  period: "T (years)",
  spread: "Highest / lowest",
  overlap: "Limits overlap",
  yes: "yes",
  no: "no",
  sideBySide: "The routes side by side",
  omitted: "Left out",
  data: "Data",
  files: "Files",
  fileColumns: ["File", "Used for", "Nature"],
  madeUp: "MADE UP",
  supplied: "As supplied",
  descriptors: "The basin beside the gauges of the region",
  descriptorColumns: [
    "Descriptor",
    "Value",
    "From",
    "Least in the region",
    "Most in the region",
  ],
  centroid: "The position is that of the centroid of the basin, not of its outlet.",
  tests: "Further tests and results",
  testsNote:
    "Each step is shown as it ran. The floods of the local record are here at the gauge and in its own unit, so they may differ from those at the outlet.",
  methods: "Methods",
  sources: "References",
  stepMethods: {
    bounded:
      "The GEV of the record, fitted by L-moments, bends past a joining return period toward an upper bound, given or taken from the envelope of the region (Campos-Aranda 2022). The bound is an assumption, not a physical limit.",
    region:
      "Discordancy, heterogeneity and goodness of fit follow Hosking and Wallis (1997). They judge the region as a whole; the regional route chooses its own group of gauges.",
  } as Record<string, string>,
  method: [
    "Each route estimates the flood at the outlet, in m³/s. The floods of a gauge that drains another area are multiplied by a power of the ratio of the areas: the one given, or else that of the mean flood against area in the region. The local gauge takes no part in the regional route.",
    "The range between routes is not a confidence interval. The limits of each route hold only under its own assumptions. Limits that overlap do not prove agreement, and limits that do not overlap point to an error that they leave out.",
  ],
};
