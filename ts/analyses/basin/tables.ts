import { choiceName } from "../shared/names/names.ts";
import { SOIL_GROUPS } from "../../core/land-cover.ts";
import type { Language } from "../../core/notice.ts";
import { kirpichMinutes } from "../../hydrology/terrain/concentration.ts";
import type { CoverArea, Delineated } from "../../hydrology/terrain/result.ts";
import type { Cell, Table } from "../../report/document.ts";
import { wordsIn } from "./words.ts";

type Field<Item> = [label: string, cellOf: (item: Item) => Cell, decimals?: number];

/** A row an item, up to `most`, and a column a field. */
function fieldTable<Item>(items: Item[], most: number, lang: Language, fields: Field<Item>[]): Table {
  return {
    kind: "table",
    columns: fields.map(([label, , decimals]) => ({ key: label, label, decimals })),
    rows: items.slice(0, most).map((item) => fields.map(([, cellOf]) => cellOf(item))),
    note: items.length > most ? wordsIn(lang).moreRows(items.length - most) : undefined,
  };
}

function keysOf<Key extends string>(labels: Record<Key, string>): Key[] {
  return Object.keys(labels) as Key[];
}

export function descriptorTable({ basin }: Delineated, lang: Language): Table {
  const words = wordsIn(lang);
  return {
    kind: "table",
    title: words.descriptorsTitle,
    columns: [words.descriptor, words.value].map((label) => ({ key: label, label })),
    rows: [
      ...keysOf(words.descriptors).map((key) => [words.descriptors[key], basin[key]]),
      ...Object.entries(basin.means).map(([name, mean]) => [words.meanOf(name), mean]),
    ],
  };
}

export function concentrationTable({ basin: { concentrationMin: times } }: Delineated, lang: Language): Table {
  const words = wordsIn(lang);
  const formulas = keysOf(words.formulas);
  const lacking = formulas.filter((key) => times[key] === null).map((key) => words.formulas[key]);
  const notes = [
    ...(lacking.length > 0 ? [words.lacking(lacking.join(", "))] : []),
    ...((times.izzard ?? times.faa ?? times.kinematicWave) === null ? [] : [words.overland]),
  ];
  const table = fieldTable(formulas.filter((key) => times[key] !== null), Infinity, lang, [
    [words.formula, (key) => words.formulas[key]],
    [words.minutes, (key) => times[key], 1],
    [words.hours, (key) => times[key]! / 60, 2],
  ]);
  return { ...table, title: words.concentration, note: notes.join(" ") };
}

export function reachTable({ reaches }: Delineated, most: number, lang: Language): Table {
  const { columns } = wordsIn(lang);
  const table = fieldTable(reaches, most, lang, [
    [columns.id, (reach) => reach.id],
    [columns.downstream, (reach) => reach.downstream],
    [columns.order, (reach) => reach.order, 0],
    [columns.elevDown, (reach) => reach.elevDownM, 1],
    [columns.elevUp, (reach) => reach.elevUpM, 1],
    [columns.length, (reach) => reach.lengthKm, 3],
    [columns.slope, (reach) => reach.slope, 5],
    [columns.area, (reach) => reach.areaKm2, 3],
    [columns.kirpich, kirpichMinutes, 1],
  ]);
  return { ...table, title: wordsIn(lang).reaches };
}

/** None without a map of land cover. */
export function coverTables({ covers }: Delineated, most: number, lang: Language): Table[] {
  if (!covers) return [];
  const words = wordsIn(lang);
  const table = fieldTable(covers, most, lang, [
    [words.columns.class, (own) => own.class],
    [words.columns.cover, (own) => own.cover && choiceName("cover", own.cover, lang)],
    [words.descriptors.areaKm2, (own) => own.areaKm2, 3],
    ...SOIL_GROUPS.map((group, i): Field<CoverArea> => [words.onSoil(group), (own) => own.curveNumbers?.[i] ?? null]),
  ]);
  return [{ ...table, title: words.covers, note: [words.coversNote, table.note ?? []].flat().join(" ") }];
}

/** A row a basin. */
export function overviewTable(basins: Delineated[], most: number, lang: Language): Table {
  const { columns, descriptors, cut, yes } = wordsIn(lang);
  const fields: Field<Delineated>[] = [
    [columns.site, ({ site }) => site],
    [descriptors.areaKm2, ({ basin }) => basin.areaKm2],
    [columns.moved, ({ outlet }) => outlet.movedM, 0],
    [descriptors.lengthKm, ({ basin }) => basin.lengthKm],
    [columns.slope, ({ basin }) => basin.channelSlope, 5],
    [columns.kirpich, ({ basin }) => basin.concentrationMin.kirpich, 1],
  ];
  if (basins.some(({ basin }) => basin.cut)) fields.push([cut, ({ basin }) => basin.cut ? yes : ""]);
  return fieldTable(basins, most, lang, fields);
}
