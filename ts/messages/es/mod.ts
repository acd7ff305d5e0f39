import { joinAreas } from "../join.ts";
import * as agencies from "./agencies.ts";
import * as arf from "./arf.ts";
import * as arfView from "./arf-view.ts";
import * as b17c from "./b17c.ts";
import * as basin from "./basin.ts";
import * as basinView from "./basin-view.ts";
import * as bounded from "./bounded.ts";
import * as estimate from "./estimate.ts";
import * as fit from "./fit.ts";
import * as frontend from "./frontend.ts";
import * as geo from "./geo.ts";
import * as history from "./history.ts";
import * as idf from "./idf.ts";
import * as idfView from "./idf-view.ts";
import * as input from "./input.ts";
import * as maxima from "./maxima.ts";
import * as maximaView from "./maxima-view.ts";
import * as neighbours from "./neighbours.ts";
import * as rainInput from "./rain-input.ts";
import * as raster from "./raster.ts";
import * as records from "./records.ts";
import * as region from "./region.ts";
import * as regulation from "./regulation.ts";
import * as report from "./report.ts";
import * as runoff from "./runoff.ts";
import * as runoffView from "./runoff-view.ts";
import * as screening from "./screening.ts";
import * as service from "./service.ts";
import * as simulate from "./simulate.ts";
import * as site from "./site.ts";
import * as study from "./study.ts";
import * as terrain from "./terrain.ts";
import * as thiessen from "./thiessen.ts";
import * as ungauged from "./ungauged.ts";
import * as ungaugedView from "./ungauged-view.ts";
import type { Messages } from "../mod.ts";

export const es: Messages = {
  notices: joinAreas(
    input.notices,
    frontend.notices,
    service.notices,
    report.notices,
    fit.notices,
    screening.notices,
    site.notices,
    region.notices,
    ungauged.notices,
    ungaugedView.notices,
    regulation.notices,
    estimate.notices,
    agencies.notices,
    records.notices,
    maxima.notices,
    maximaView.notices,
    neighbours.notices,
    history.notices,
    b17c.notices,
    bounded.notices,
    idf.notices,
    idfView.notices,
    rainInput.notices,
    geo.notices,
    thiessen.notices,
    arf.notices,
    arfView.notices,
    raster.notices,
    terrain.notices,
    basin.notices,
    basinView.notices,
    runoff.notices,
    runoffView.notices,
    study.notices,
    simulate.notices,
  ),
  input: input.text,
  frontend: frontend.text,
  service: service.text,
  report: report.text,
  fit: fit.text,
  screening: screening.text,
  site: site.text,
  region: region.text,
  ungauged: ungauged.text,
  ungaugedView: ungaugedView.text,
  regulation: regulation.text,
  estimate: estimate.text,
  agencies: agencies.text,
  records: records.text,
  maxima: maxima.text,
  maximaView: maximaView.text,
  neighbours: neighbours.text,
  history: history.text,
  b17c: b17c.text,
  bounded: bounded.text,
  idf: idf.text,
  idfView: idfView.text,
  rainInput: rainInput.text,
  geo: geo.text,
  thiessen: thiessen.text,
  arf: arf.text,
  arfView: arfView.text,
  raster: raster.text,
  terrain: terrain.text,
  basin: basin.text,
  basinView: basinView.text,
  runoff: runoff.text,
  runoffView: runoffView.text,
  study: study.text,
  simulate: simulate.text,
};
