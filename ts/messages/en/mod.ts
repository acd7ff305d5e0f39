import * as agencies from "./agencies.ts";
import * as b17c from "./b17c.ts";
import * as bounded from "./bounded.ts";
import * as estimate from "./estimate.ts";
import * as fit from "./fit.ts";
import * as frontend from "./frontend.ts";
import * as history from "./history.ts";
import * as input from "./input.ts";
import * as maxima from "./maxima.ts";
import * as maximaView from "./maxima-view.ts";
import * as neighbours from "./neighbours.ts";
import * as records from "./records.ts";
import * as region from "./region.ts";
import * as regulation from "./regulation.ts";
import * as report from "./report.ts";
import * as screening from "./screening.ts";
import * as site from "./site.ts";
import * as ungauged from "./ungauged.ts";
import * as ungaugedView from "./ungauged-view.ts";

export const en = {
  notices: {
    ...input.notices,
    ...frontend.notices,
    ...report.notices,
    ...fit.notices,
    ...screening.notices,
    ...site.notices,
    ...region.notices,
    ...ungauged.notices,
    ...ungaugedView.notices,
    ...regulation.notices,
    ...estimate.notices,
    ...agencies.notices,
    ...records.notices,
    ...maxima.notices,
    ...maximaView.notices,
    ...neighbours.notices,
    ...history.notices,
    ...b17c.notices,
    ...bounded.notices,
  },
  input: input.text,
  frontend: frontend.text,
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
};
