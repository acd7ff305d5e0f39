import { at, list } from "../table/en.ts";

const attributes = (fields: string[]): string => list(fields) || "none: a shapefile keeps them in its .dbf";

export const notices = {
  "cover-needs-classes": (source: string, covers: string[]): string =>
    `The codes of ${source} need a table of classes. Give --cover-classes a table with the columns code and cover, ` +
    `where cover is one of ${covers.join(", ")}.`,
  "cover-field-missing": (source: string, field: string, fields: string[]): string =>
    `${source} has no attribute "${field}". It has ${attributes(fields)}.`,
  "cover-field-none": (source: string, fields: string[], covers: string[]): string =>
    `No attribute of ${source} holds a known land cover. It has ${attributes(fields)}. ` +
    `Give --cover-classes a table from the values of one to ${covers.join(", ")}.`,
  "cover-field-several": (source: string, fields: string[]): string =>
    `Several attributes of ${source} could be the land cover: ${list(fields)}. Choose one with --cover-field.`,
  "cover-field-chosen": (source: string, field: string): string =>
    `${source}: the land cover was read from the attribute "${field}". Use --cover-field for another.`,
  "cover-table-unreadable": (source: string, covers: string[]): string =>
    `${source} is not a table of classes. ` +
    `It needs two columns, code and cover, where cover is one of ${covers.join(", ")}.`,
  "cover-class-twice": (source: string, line: number, label: string): string =>
    `${at(source, line)}: class "${label}" already has another cover or other curve numbers. Keep one.`,
  "cover-unknown": (source: string, line: number, found: string, covers: string[]): string =>
    `${at(source, line)}: "${found}" is not a known land cover. Use one of ${covers.join(", ")}, or a class of ` +
    "INEGI's land-use map. --cover-classes can give other classes a cover.",
  "cover-number-invalid": (source: string, line: number, found: string): string =>
    `${at(source, line)}: "${found}" is not a curve number, from 1 to 100.`,
  "cover-numbers-columns": (source: string): string =>
    `${source} lacks the curve numbers of some soil group. It needs all of cn_a, cn_b, cn_c and cn_d, or none.`,
  "cover-numbers-alone": (source: string, line: number, covers: string[]): string =>
    `${at(source, line)}: the class has curve numbers but no cover. Give it one of ${covers.join(", ")}.`,
  "cover-classes-read": (source: string, taken: string[]): string =>
    `${source}: classes were taken as these covers: ${taken.join(", ")}. The covers of INEGI's classes are ` +
    "Avenida's judgement, which --cover-classes overrides.",
  "cover-classes-idle": (source: string, labels: string[]): string =>
    `${source} has shares of covers, not of classes, so these rows of --cover-classes change nothing here: ` +
    `${list(labels)}. They count only if avenida basin was given the same table.`,
};
