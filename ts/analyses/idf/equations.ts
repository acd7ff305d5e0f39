/** What recomputes a gauge's curves: its maxima, their fits, and the formula for shorter durations. */
import type { Language } from "../../core/notice.ts";
import type { Formula } from "../../hydrology/rain/idf/formulas.ts";
import type { IdfSite } from "../../hydrology/rain/idf/result.ts";
import { type Block, main } from "../../report/document.ts";
import { blendEquation, blendTables } from "../shared/views/blend.ts";
import { curveEquation, texFigure, withPeriod } from "../shared/views/equations.ts";
import { gaugeName } from "../shared/views/names.ts";
import { maximaTable } from "../shared/views/parts.ts";
import { durationLabel } from "./tables.ts";
import { wordsIn } from "./words.ts";

const tex = String.raw;

const POWER = tex`P_d=P_{24}\,R^{m},\qquad m=\frac{\ln(1440/d)}{\ln(24)}`;
const SHORTER: Record<Formula, string> = {
  table: POWER,
  thesis: POWER,
  power: POWER,
  bell: tex`P_d=(0.35\ln T+0.76)(0.54\,d^{0.25}-0.5)\,R\,P_{24}^{(2)}`,
  chen:
    tex`P_d=\frac{a\,R\,P_{24}^{(10)}\,d}{60{(d+b)}^c}\left[1+\left(\frac{P_{24}^{(100)}}{P_{24}^{(10)}}-1\right)(\log_{10}T-1)\right]`,
};

/** Of a recording gauge's many durations, the first stands for the rest in a study's body. */
export function workingBlocks(site: IdfSite, lang: Language, period?: number): Block[] {
  const words = wordsIn(lang), { fits, derivation, curves } = site;
  const ofFits = fits.flatMap((fit, i) => {
    const duration = durationLabel(fit.durationMin);
    const values = fit.observed.map(({ year, depthMm }) => ({ year, value: depthMm })).sort((a, b) =>
      a.year! - b.year! || 0
    );
    const zeroShare = values.filter(({ value }) => value === 0).length / values.length;
    const blocks = [
      maximaTable(`${words.annualMaxima}, ${gaugeName(site)}, ${duration} (mm)`, values, lang),
      ...i === 0 && fit.working ? [blendEquation(lang)] : [],
      ...fit.working ? blendTables(fit.working, { unit: "mm", zeroShare, period, name: duration }, lang) : [],
      ...i === 0 ? [curveEquation(`${words.fitName(fit)}, ${duration}`, fit, lang, { zeroShare })] : [],
    ];
    return i === 0 ? blocks.map(main) : blocks;
  });
  if (derivation?.ratio === undefined || !curves.some(({ derived }) => derived)) return ofFits;
  const equation = tex`${withPeriod(SHORTER[derivation.formula], lang)},\qquad R=${texFigure(derivation.ratio)}`;
  const note = `${words.shorterTerms} ${words.formulas[derivation.formula]}`;
  return [...ofFits, { kind: "equation", main: true, title: words.shorterTitle, tex: equation, note }];
}
