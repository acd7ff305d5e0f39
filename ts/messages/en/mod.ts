import * as estimate from "./estimate.ts";
import * as fit from "./fit.ts";
import * as frontend from "./frontend.ts";
import * as input from "./input.ts";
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
};
