import { figure } from "../../core/figures.ts";
import { at } from "../table/en.ts";

type Step = number | "month";

interface StepOfSource {
  source: string;
  stepMinutes: Step;
}

function step(minutes: Step): string {
  if (minutes === "month") return "a month";
  if (minutes === 1440) return "a day";
  return minutes % 60 === 0 ? `${minutes / 60} h` : `${minutes} min`;
}

export const notices = {
  "date-far": (source: string, line: number, date: string, nearest: string): string =>
    `${at(source, line)}: ${date} is too far from the next date of the record, ${nearest}. ` +
    `Correct it, or analyse the two periods apart.`,
  "date-far-off": (source: string, line: number, date: string): string =>
    `${at(source, line)}: ${date} is in the future, or far from every other date. Correct it or remove the line.`,
  "records-too-long": (source: string, steps: number): string =>
    `The records in ${source} span more than the limit of ${figure(steps)} days or hours in all. ` +
    `Check their dates, or split the file.`,
  "date-isolated": (source: string, line: number, date: string, nearest: string): string =>
    `${at(source, line)}: ${date} stands alone, and the nearest date is ${nearest}. Check that it is not a slip.`,
  "readings-uneven": (stepMinutes: Step, shared: number, totals: boolean): string =>
    `The readings are unevenly spaced, so they were put into steps of ${step(stepMinutes)}.` +
    (shared > 0 ? ` Each step holds the ${totals ? "sum" : "largest"} of its readings` : "") +
    (shared > 0 ? ` (${figure(shared)} fell in a step with another).` : ""),
  "steps-mixed": (site: string, a: StepOfSource, b: StepOfSource): string =>
    `The records of ${site} cannot be joined, as their steps do not line up: ${step(a.stepMinutes)} in ${a.source} ` +
    `and ${step(b.stepMinutes)} in ${b.source}. Analyse them apart.`,
  "records-overlap": (site: string, date: string, first: string, second: string): string =>
    `${first} and ${second} both give ${site} a value for ${date}. Keep one file, or remove the period they share.`,
  "step-changes": (short: number, long: number, since: string, taken: "held" | "joined" | "gaps"): string =>
    `The step changes: readings are ${step(short)} apart, but up to ${step(long)} in a period from ${since}. ` + {
      held: "There each reading stands until the next, and a peak between two may have been missed.",
      joined: "The whole record was put into the longer step. For shorter durations, give the finer period alone.",
      gaps: "The steps between those readings count as missing.",
    }[taken],
  "absent-rows-dry": (count: number, stepMinutes: number): string =>
    `${figure(count)} steps of ${step(stepMinutes)} have no row and were taken as dry, as --absent-rows says. ` +
    "Times when the gauge was out of order count as dry too, unless their rows mark a gap.",
  "codes-applied": (source: string, count: number): string =>
    `${source}: values read as gaps or traces, by the codes given: ${count}.`,
};
