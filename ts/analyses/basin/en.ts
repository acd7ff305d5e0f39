import { figure } from "../../core/figures.ts";

export const notices = {
  "basin-needs-outlet": (): string =>
    "Give the outlet in one way: --outlet=X,Y in the DEM's coordinates, --lat with --lon, or a table in --outlets.",
  "basin-mean-name": (name: string): string =>
    `The mean of a raster takes its file's name, and two are called "${name}". Rename one, or join tiles into one file.`,
  "dem-elevation-unit": (): string =>
    "The DEM's coordinates are not in metres, but its elevations were taken as metres. If they are feet, give --elevation-unit ft.",
};

export const text = {
  command: {
    title: "Basin, reaches and descriptors from a DEM",
    description:
      "Fills the DEM's depressions, routes flow over it, and finds the basin above each outlet, with its reaches, its descriptors and its times of concentration.",
    files: "The DEM, or its tiles: GeoTIFF, ESRI ASCII, .hgt, or .bil with its header.",
    options: {
      outlet: "The outlet in the DEM's coordinates, east then north.",
      lat: "The outlet's latitude, with --lon.",
      lon: "The outlet's longitude, negative to the west.",
      outlets: "A table of outlets: site, then lat and lon or x and y, and area_km2 where it is known.",
      name: "The outlet's name in tables and in the report.",
      expectedArea: "The area that the basin should have. The outlet snaps to the channel that matches it best.",
      snap: "How far the outlet may move to a channel; 0 keeps it. Default: 150 m, or three cells if that is more.",
      channelArea: "The area at which a channel starts. Default: 1 km², less on a small DEM and more on a large one.",
      sink: "A closed depression to keep unfilled, in the DEM's coordinates.",
      sinks: "A table of closed depressions to keep, with the columns of --outlets.",
      crs: "The DEM's coordinate system, where the file lacks it: an EPSG code, a WKT or a proj string.",
      elevationUnit: "The unit of the DEM's elevations. Default: m.",
      mean: "Rasters to average over the basin. Each gives a column with its file's name.",
      landCover: "A raster or polygons of land cover, for each reach's shares of cover.",
      coverClasses:
        "A table from the codes or names in --land-cover to covers and curve numbers: class, cover, cn_a to cn_d. INEGI's classes need none.",
      coverField: "The field of the polygons that holds the cover.",
      intensity: "Rain intensity in mm/h, for the Izzard and kinematic-wave times.",
      retardance: "Izzard's retardance: 0.007 for smooth pavement to 0.06 for dense turf.",
      coefficient: "The runoff coefficient, for the FAA time.",
      manning: "Manning's n of the surface, for the kinematic-wave time.",
      curveNumber: "The curve number, for the SCS time.",
    },
  },
  answer: (area: string, moved: string): string => `The basin drains ${area} km². ${moved}`,
  moved: (metres: string): string => `The outlet was moved ${metres} m from the point given.`,
  notMoved: "The outlet was not moved.",
  answerCut: (area: string, moved: string): string =>
    `The basin drains ${area} km² within the DEM, but it touches the edge of the data and may be larger. ${moved}`,
  answerMany: (count: number, least: string, most: string, moved: string): string =>
    `${figure(count)} basins drain from ${least} to ${most} km². No outlet was moved more than ${moved} m.`,
  outletAt: (place: string, elevation: string): string =>
    `The outlet is at ${place}, at an elevation of ${elevation} m.`,
  network: (reaches: number, area: string): string =>
    `With channels that begin at ${area} km², the basin has ${figure(reaches)} ${reaches === 1 ? "reach" : "reaches"}.`,
  moreRows: (count: number): string => `Rows left out here, which the CSV and JSON results have: ${figure(count)}.`,
  moreBasins: (count: number): string =>
    `Basins not detailed here, which the CSV and JSON results have: ${figure(count)}.`,
  skipped: "Outlets skipped",
  cut: "Cut by the edge",
  yes: "yes",
  mapTitle: "Map",
  basinTitle: "Basin",
  map: "Basin and channels",
  mapNote: "Shaded relief lit from the north-west. North is up.",
  system: (name?: string): string =>
    name ? `Coordinate system: ${name}.` : "The DEM does not state its coordinate system.",
  easting: "Easting",
  northing: "Northing",
  kirpichNote: "Kirpich (1940), with the length L of the main channel in metres and its Taylor-Schwarz slope S.",
  divide: "Divide",
  outlet: "Outlet",
  channelOrder: (order: number): string => `Order ${order}`,
  profile: "Profile of the main channel",
  distance: "Distance from the outlet (km)",
  elevation: "Elevation (m)",
  ground: "Ground",
  evenSlope: "Taylor-Schwarz slope",
  hypsometry: "Hypsometric curve",
  shareAbove: "Area above the elevation (%)",
  descriptorsTitle: "Descriptors",
  descriptor: "Descriptor",
  value: "Value",
  meanOf: (name: string): string => `Mean of ${name}`,
  descriptors: {
    areaKm2: "Area (km²)",
    perimeterKm: "Perimeter (km)",
    elevationM: "Mean elevation (m)",
    minElevationM: "Lowest elevation (m)",
    maxElevationM: "Highest elevation (m)",
    basinSlope: "Mean slope of the ground (m/m)",
    lengthKm: "Main channel length (km)",
    fallM: "Main channel fall (m)",
    channelSlope: "Taylor-Schwarz slope (m/m)",
    shapeFactor: "Shape factor, perimeter over area (1/km)",
    order: "Strahler order",
    streamFrequency: "Stream frequency (1/km²)",
    drainageDensity: "Drainage density (km/km²)",
  },
  centroid: (place: string): string => `The centroid is at ${place}.`,
  concentration: "Time of concentration",
  formula: "Formula",
  minutes: "Minutes",
  hours: "Hours",
  formulas: {
    kirpich: "Kirpich",
    california: "California",
    izzard: "Izzard",
    faa: "FAA",
    kinematicWave: "Kinematic wave",
    scsLag: "SCS lag",
  },
  lacking: (formulas: string): string => `Not computed, for lack of an input: ${formulas}.`,
  overland: "Izzard, FAA and the kinematic wave were made for overland flow on short surfaces, not for long channels.",
  covers: "Land cover",
  onSoil: (group: string): string => `CN, soil ${group}`,
  coversNote: "Unless --cover-classes changes them, the curve numbers are those of SCS (1986), TR-55, table 2-2, " +
    "and the choice of a row for each class is Avenida's judgement.",
  reaches: "Reaches",
  columns: {
    class: "Class",
    cover: "Taken as",
    site: "Site",
    moved: "Outlet moved (m)",
    id: "Reach",
    downstream: "Drains to",
    order: "Order",
    elevDown: "Lower end (m)",
    elevUp: "Upper end (m)",
    length: "Length (km)",
    slope: "Slope (m/m)",
    area: "Own area (km²)",
    kirpich: "Kirpich (min)",
  },
  dem: (columns: number, rows: number, cell: string): string =>
    `The DEM has ${figure(columns)} by ${figure(rows)} cells of ${cell}.`,
  filled: (cells: number, depth: string): string =>
    `Cells raised to fill depressions: ${figure(cells)}, by at most ${depth} m.`,
  method: (area: string): string =>
    `Each cell drains to one of its eight neighbours (D8). A channel begins where ${area} km² drain to a cell; the ` +
    "reaches, order, stream frequency and drainage density depend on that choice. The main channel is the longest " +
    "flow path, from the divide to the outlet.",
};
