/** The distributions as equations, with the symbols of Hosking and Wallis (1997). docs/methods/site.md lists them too. */
import { figure } from "../../../core/figures.ts";
import type { Language } from "../../../core/notice.ts";
import type { Occurrence } from "../../../hydrology/frequency/occurrence.ts";
import { type Curve, type DistributionName, FAMILIES } from "../../../kernel/distributions.ts";
import type { Equation } from "../../../report/document.ts";
import { wordsIn } from "./words.ts";

const tex = String.raw;

const SYMBOLS: Record<string, string> = {
  mean: "μ",
  sd: "σ",
  skew: "γ",
  logMean: "μ",
  logSd: "σ",
  logSkew: "γ",
  location: "ξ",
  scale: "α",
  shape: "k",
  shape2: "h",
  share: "p",
  location1: "ξ₁",
  scale1: "α₁",
  location2: "ξ₂",
  scale2: "α₂",
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
};

const gumbelOf = (i: number): string => tex`\exp\left(-e^{-(x_T-\xi_${i})/\alpha_${i}}\right)`;
const bent = (inner: string): string => tex`x_T=\xi+\frac{\alpha}{k}\left[1-${inner}\right]`;

/** A Wakeby that is a generalized Pareto lacks one term, which would read 0 / 0. */
function wakebyTex({ alpha, gamma }: Curve["parameters"]): string {
  const first = tex`+\frac{\alpha}{\beta}\left[1-{\left(1-F\right)}^{\beta}\right]`;
  const second = tex`-\frac{\gamma}{\delta}\left[1-{\left(1-F\right)}^{-\delta}\right]`;
  return tex`x_T=\xi${alpha ? first : ""}${gamma ? second : ""}`;
}

/** With the letter, if any, that needs a word of explanation. */
const FORMS: Partial<Record<DistributionName, [tex: string, letter?: "z" | "K" | "G"]>> = {
  normal: [tex`x_T=\mu+\sigma z`, "z"],
  lognormal: [tex`x_T=\exp(\mu+\sigma z)`, "z"],
  lognormal3: [bent(tex`e^{-kz}`), "z"],
  exponential: [tex`x_T=-\alpha\ln(1-F)`],
  exponential2: [tex`x_T=\xi-\alpha\ln(1-F)`],
  gamma: [tex`F=G(k,x_T/\alpha)`, "G"],
  pearson3: [tex`x_T=\mu+\sigma K(F,\gamma)`, "K"],
  logpearson3: [tex`x_T=\exp\left[\mu+\sigma K(F,\gamma)\right]`, "K"],
  gumbel: [tex`x_T=\xi-\alpha\ln(-\ln F)`],
  gev: [bent(tex`{\left(-\ln F\right)}^k`)],
  glo: [bent(tex`{\left(\frac{1-F}{F}\right)}^k`)],
  gpa: [bent(tex`{\left(1-F\right)}^k`)],
  weibull: [tex`x_T=\xi+\alpha{\left[-\ln(1-F)\right]}^{1/k}`],
  kappa: [bent(tex`{\left(\frac{1-F^h}{h}\right)}^k`)],
  gumbel2: [tex`F=p${gumbelOf(1)}+(1-p)${gumbelOf(2)}`],
  tcev: [tex`F=${gumbelOf(1)}${gumbelOf(2)}`],
};

/** A number within an equation. */
export function texFigure(value: number, digits = 5): string {
  return figure(value, digits).replaceAll(",", "").replace(/e\+?(-?\d+)/, tex`\times 10^{$1}`);
}

/** Spanish writes the return period as Tr. */
export function withPeriod(equation: string, lang: Language): string {
  return lang === "es" ? equation.replace(/(?<!_)\bT\b/g, "{T_r}") : equation;
}

export function parameterName(key: string, lang: Language): string {
  const names: Record<string, string> = wordsIn(lang).parameterNames;
  return [names[key.replace(/[12]$/, "")], SYMBOLS[key]].filter(Boolean).join(" ") || key;
}

/** Says which way a shape points, since programs differ on its sign. */
export function parameterText({ distribution, parameters }: Curve, lang: Language, digits = 5): string {
  const list = Object.entries(parameters).map(([key, value]) =>
    `${parameterName(key, lang)} = ${figure(value, digits)}`
  )
    .join("; ");
  return "signed" in FAMILIES[distribution] ? `${list} (${wordsIn(lang).hoskingSign})` : list;
}

function probabilityTex({ zeroShare = 0, peaksPerYear }: Partial<Occurrence>): string {
  if (peaksPerYear) return tex`F=1+\frac{\ln(1-1/T)}{${texFigure(peaksPerYear)}}`;
  return zeroShare > 0 ? tex`F=1-\frac{1}{${texFigure(1 - zeroShare)}\,T}` : tex`F=1-\frac{1}{T}`;
}

/** The parameters by their symbols alone, for a table. */
export function symbolText({ parameters }: Curve): string {
  return Object.entries(parameters).map(([key, value]) => `${SYMBOLS[key]}\u00a0=\u00a0${figure(value, 5)}`).join("; ");
}

/** The equation of a family, without parameters. */
export function familyEquation(distribution: DistributionName, lang: Language): Equation {
  const words = wordsIn(lang), [form, letter] = FORMS[distribution]!;
  const title = words.distributionNames[distribution];
  return { kind: "equation", title, tex: withPeriod(form, lang), note: letter && words.letters[letter] };
}

/** `title` says whose curve it is. */
export function curveEquation(
  title: string,
  curve: Curve,
  lang: Language,
  occurrence: Partial<Occurrence> = {},
): Equation {
  const words = wordsIn(lang);
  const [form = "x_T=x(F)", letter] = curve.distribution === "wakeby"
    ? [wakebyTex(curve.parameters)]
    : FORMS[curve.distribution] ?? [];
  return {
    kind: "equation",
    title,
    tex: withPeriod(tex`${form},\qquad ${probabilityTex(occurrence)}`, lang),
    note: `${words.where} ${parameterText(curve, lang)}.${letter ? ` ${words.letters[letter]}` : ""}`,
  };
}
