import { figure } from "../core/figures.ts";

export const text = {
  warnings: "Warnings",
  warning: "Warning",
  about: "About",
  notes: "Notes",
  grave: "Settle these before designing",
  lesser: "Limits of the data and of the methods",
  repeated: "Repeated warnings, in full",
  alike: (count: number, sites: string): string => `(${figure(count)} more like it${sites && `: ${sites}`}.)`,
  moreGrave: (count: number): string =>
    `${figure(count)} more that could change the result ${count === 1 ? "is" : "are"} under “Warnings”.`,
  moreWarnings: (count: number, high: number): string =>
    `${count === 1 ? "1 more warning is" : `${figure(count)} more warnings are`} not shown` +
    `${high > 0 ? `, and ${figure(high)} could change the result` : ""}. ` +
    "Read them all in the report (--out DIR) or with --format json.",
  notForDesign: "EXAMPLE OR MADE-UP DATA: NOT FOR DESIGN",
  summary: "Summary",
  results: "Results",
  contents: "Contents",
  continued: "continued",
  table: "Table",
  figure: "Figure",
  annex: "Annex",
  nothingToDraw: "There are no values to draw.",
  provenance: "Provenance",
  madeWith: (version: string): string =>
    `Made with Avenida ${version}. The same version, inputs and options give the same figures.`,
  inputs: "Input files",
  input: "Input",
  options: "Options",
  option: "Option",
  value: "Value",
};
