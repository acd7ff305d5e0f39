import * as fit from "./fit.ts";
import * as frontend from "./frontend.ts";
import * as input from "./input.ts";
import * as region from "./region.ts";
import * as report from "./report.ts";
import * as screening from "./screening.ts";
import * as site from "./site.ts";
import type { Messages } from "../mod.ts";

export const es: Messages = {
  notices: {
    ...input.notices,
    ...frontend.notices,
    ...report.notices,
    ...fit.notices,
    ...screening.notices,
    ...site.notices,
    ...region.notices,
  },
  input: input.text,
  frontend: frontend.text,
  report: report.text,
  fit: fit.text,
  screening: screening.text,
  site: site.text,
  region: region.text,
};
