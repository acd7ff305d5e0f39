/** What a reviewer needs to recompute the blend: its figures for one record, and its equations and priors. */
import { amount, figure } from "../../../core/figures.ts";
import type { Language } from "../../../core/notice.ts";
import { sum } from "../../../core/numbers.ts";
import { WIDER } from "../../../hydrology/frequency/blend.ts";
import { floodsOf } from "../../../hydrology/frequency/occurrence.ts";
import { PRIORS } from "../../../hydrology/frequency/priors.ts";
import type { BlendWorking } from "../../../hydrology/frequency/result.ts";
import type { DistributionName } from "../../../kernel/distributions.ts";
import {
  type Block,
  type Cell,
  type Equation,
  labelledTable,
  paragraph,
  type Table,
} from "../../../report/document.ts";
import { familyEquation, symbolText, withPeriod } from "./equations.ts";
import { headline } from "./parts.ts";
import { wordsIn } from "./words.ts";

const tex = String.raw;

const BLEND = tex`\sum_m w_m\,P_m=\frac{1}{T},\qquad P_m=\int\left[1-F_m(x_T;\theta)\right]p_m(\theta)\,d\theta`;
const POSTERIOR =
  tex`p_m(\theta)=\frac{\pi_m(\theta)\,{F_m(c;\theta)}^{n}}{Z_m}\prod_{x_i\ge c}f_m(x_i;\theta),\qquad w_m=\frac{Z_m}{\sum_j Z_j}`;

export function blendEquation(lang: Language): Equation {
  const { blendName: title, blend } = wordsIn(lang);
  return { kind: "equation", title, tex: withPeriod(BLEND, lang), note: blend.terms };
}

/** That equation's sum at one return period: `period`, if the blend has it. `name` tells one record from others. */
export function blendTables(
  { censored, members, floods }: BlendWorking,
  { unit, zeroShare, period, name }: { unit?: string; zeroShare: number; period?: number; name?: string },
  lang: Language,
): Table[] {
  if (floods.length === 0) return [];
  const { blend: words, distributionNames } = wordsIn(lang);
  const { returnPeriod, value, chances } = headline(floods, period);
  const title = words.title(figure(returnPeriod), amount(value, unit));
  const parts = members.map(({ weight }, i) => weight * chances[i]);
  const rows = members.map((member, i): Cell[] => [
    distributionNames[member.distribution],
    symbolText(member),
    floodsOf(member, [returnPeriod], { zeroShare })[0],
    member.weight,
    100 * chances[i],
    100 * parts[i],
  ]);
  const table: Table = {
    ...labelledTable(name ? `${name}. ${title}` : title, words.columns, rows),
    rows: [...rows, [words.sum, "", "", 1, "", 100 * sum(parts)]],
    stressed: [rows.length],
    note: [
      words.note,
      censored ? words.censored(censored.years, figure(censored.below, 6)) : words.noneCensored,
      ...zeroShare > 0 ? [words.dry(figure(1 - zeroShare))] : [],
    ].join(" "),
  };
  table.columns[3].decimals = 3;
  return [table];
}

export function blendMethod(lang: Language): Block[] {
  const { blend: words, distributionNames } = wordsIn(lang);
  const families = Object.keys(PRIORS) as DistributionName[];
  const rows = families.flatMap((distribution) =>
    PRIORS[distribution]!.map(({ mean, slope, sd }, i): Cell[] => {
      const [name, terms] = [distributionNames[distribution], words.priors[distribution]];
      return [name, i === 0 ? terms.centre : "", terms.shapes[i], mean, slope, WIDER.design * sd];
    })
  );
  return [
    paragraph(words.method),
    { kind: "equation", title: words.posterior, tex: POSTERIOR, note: words.posteriorTerms },
    ...families.map((distribution) => familyEquation(distribution, lang)),
    { ...labelledTable(words.priorsTitle, words.priorColumns, rows), note: words.priorsNote },
  ];
}
