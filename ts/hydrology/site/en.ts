import { figure } from "../../core/figures.ts";
import { concerns, fitName, type NamedFit } from "../frequency/en.ts";

export const notices = {
  "not-with-history": (name: string): string =>
    `Historical peaks enter only the likelihood fits of gev, gumbel and gumbel2, and those by bayes, so ${name} cannot be used with them.`,
  "history-used": (years: number, floods: number, gauged: number, without: number | undefined): string =>
    `The fits rest on ${figure(years)} years: ${gauged} gauged, and the rest known by thresholds and intervals ` +
    `(${floods} with a peak). They assume that the site has not changed over that time.` +
    (without === undefined
      ? ""
      : ` From the gauged years alone, the same fit gives a 100-year value of ${figure(without)}.`),
  "share-and-cyclone-years": (): string => "Give either --ordinary-share or --cyclone-years: the years fix the share.",
  "record-years-alone": (): string => "--record-years is the length of an exceedance series, and needs --exceedances.",
  "not-for-exceedances": (name: string, offered: string[]): string =>
    `An exceedance series is not fitted with ${name}. Choose from: ${offered.join(", ")}.`,
  "period-below-threshold": (shortest: number): string =>
    `This exceedance series says nothing of return periods of ${figure(shortest, 3)} years or less. Ask for longer ` +
    "ones with --periods.",
  "exceedance-series": (peaks: number, years: number): string =>
    `The values are taken as the ${peaks} largest independent peaks of ${years} years, and return periods are converted to those of annual maxima.`,
  "record-years-unknown": (peaks: number): string =>
    `The peaks have no dates or years, so the record is taken to have ${peaks} years, one for each. That holds only ` +
    "for an annual exceedance series: if the record is shorter, the values are too low. Give its length as --record-years.",
  "record-years-missing": (): string =>
    "A list of exceedances does not say how many years it covers. Give them as recordYears (--record-years).",
  "no-fit": (name: NamedFit, reason: string): string => `None of the chosen fits exists. ${fitName(name)}: ${reason}`,
  "cyclone-years-absent": (years: number[]): string =>
    `These cyclone years have no value above zero in this record: ${years.join(", ")}.`,
  "selected-fit-doubtful": (found: (keyof typeof concerns)[]): string =>
    `Every fit asked for has a flaw; that of the one shown: ${found.map((name) => concerns[name]).join("; ")}. ` +
    "Do not design with it before comparing other distributions.",
  "wakeby-as-pareto": (): string => "The Wakeby distribution has no solution here, so the fit is a generalized Pareto.",
  "lower-bound-excludes-flood": (bound: number, count: number): string =>
    `The selected fit's lower bound, ${figure(bound)}, excludes ${count} of the observed values. This matters at ` +
    "short return periods.",
  "bound-excludes-flood": (names: NamedFit[], largest: number): string =>
    `The upper bound excludes the observed ${figure(largest)} in: ${names.map(fitName).join("; ")}.`,
  "limits-analytic": (): string =>
    "The textbook limits are symmetric and assume a long record. Their upper limit is too low for short ones.",
  "fits-disagree": (count: number, least: number, most: number): string =>
    `The ${count} plausible fits put the 100-year value between ${figure(least)} and ${figure(most)}. ` +
    "The record cannot choose among them, and each fit's limits assume that its distribution is the true one.",
  "fit-far-worse": (name: NamedFit, error: number, best: NamedFit, least: number): string =>
    `${fitName(name)} follows the record poorly: its standard error of fit is ${figure(error)}, against ` +
    `${figure(least)} for ${fitName(best)}. Look at the frequency curve before you design with it.`,
};
