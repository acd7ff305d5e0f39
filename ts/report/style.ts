/** The report's style sheet, for screens of any width and for Letter or A4 paper. */
export const STYLE = `
:root { color-scheme: light; --ink: #1b2530; --soft: #55616e; --rule: #d5dbe1; --main: #0b4f8a; --tint: #eaf2f9; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { font: 16px/1.5 system-ui, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif; -webkit-text-size-adjust: 100%; }
body { max-width: 56rem; margin: 0 auto; padding: 2.5rem 1.5rem 4rem; color: var(--ink); background: #fff; overflow-wrap: break-word; }
header { border-bottom: 3px solid var(--main); margin-bottom: 1.5rem; }
h1, h2, h3, h4, h5, h6 { line-height: 1.25; break-after: avoid; }
h1 { font-size: 1.9rem; margin: 0 0 .7rem; }
h2 { font-size: 1.35rem; margin: 2.4rem 0 .8rem; padding-bottom: .3rem; border-bottom: 1px solid var(--rule); color: var(--main); }
h3 { font-size: 1.12rem; margin: 1.7rem 0 .5rem; }
h4, h5, h6 { font-size: 1rem; margin: 1.3rem 0 .4rem; }
p { margin: .7rem 0; }
a { color: var(--main); }
.lead { font-size: 1.15rem; padding: .8rem 1rem; background: var(--tint); border-left: 4px solid var(--main); break-inside: avoid; }
.note { font-size: .82rem; color: var(--soft); margin: .4rem 0 0; break-before: avoid; }
.caution { padding: .5rem 1rem; font-size: .92rem; font-weight: 600; color: #8c1d18; background: #fdeeed; border: 1px solid #b3261e; }
.cover { padding: 2rem 0 1rem; break-after: page; }
.cover > p:first-child { font-weight: 600; letter-spacing: .05em; text-transform: uppercase; color: var(--main); }
.cover dl { display: grid; grid-template-columns: auto 1fr; gap: .3rem 1.5rem; margin: 1.5rem 0; }
.cover dt { color: var(--soft); }
.cover dd { margin: 0; }
.cover dd:empty { max-width: 20rem; border-bottom: 1px solid var(--rule); }
.signature { max-width: 20rem; margin: 4rem 0 1rem; border-top: 1px solid var(--ink); font-size: .9rem; text-align: center; }
.equation { margin: 1rem 0; break-inside: avoid; }
math { display: block math; padding: .3rem 0; font-size: 1.1rem; font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", math; }
.list { margin: .8rem 0; }
.list ul { margin: 0; padding-left: 1.2rem; }
.list li { margin: .2rem 0; break-inside: avoid; }
.warning { font-size: .92rem; padding: .5rem 1rem; background: #fff7ea; border-left: 4px solid #b85c00; break-inside: avoid; }
.title, caption, figcaption { font-size: .95rem; font-weight: 600; text-align: left; margin: 0 0 .3rem; break-after: avoid; }
nav { break-inside: avoid; }
nav ul { margin: 0; padding: 0; list-style: none; font-size: .92rem; }
nav > ul { columns: 18rem; }
nav li { padding: .1rem 0; }
nav ul ul { padding-left: 1rem; }
nav a:not(:hover) { text-decoration: none; }
.table { margin: 1.3rem 0; }
.short { break-inside: avoid; }
.scroll { overflow: auto hidden; }
table { --gap: .5rem; min-width: 55%; border-collapse: collapse; font-size: .84rem; line-height: 1.35; font-variant-numeric: tabular-nums; border-bottom: 1px solid var(--soft); }
.dense table { width: 100%; font-size: .75rem; --gap: .3rem; }
th, td { padding: .25rem calc(var(--gap) + var(--pad, 0ch)) .25rem var(--gap); text-align: right; }
th { vertical-align: bottom; font-weight: 600; border-top: 1px solid var(--soft); border-bottom: 1px solid var(--soft); }
td { vertical-align: top; white-space: nowrap; border-top: 1px solid #e6eaee; }
tr { break-inside: avoid; }
.t { text-align: left; }
:is(td, th):not(.t) + .t { padding-left: calc(2.5 * var(--gap)); }
.long { white-space: normal; overflow-wrap: anywhere; min-width: 11rem; }
.stressed { font-weight: 700; background: var(--tint); }
figure { margin: 1.5rem 0; break-inside: avoid; }
figure.small { display: inline-block; width: 49%; margin: .8rem 0; padding-right: 1%; vertical-align: top; }
.chart { display: block; width: 100%; height: auto; font-size: 11px; overflow: visible; }
.legend { display: flex; flex-wrap: wrap; gap: .1rem 1rem; justify-content: center; margin: .2rem 0 0; padding: 0; list-style: none; font-size: .82rem; }
.legend svg { margin-right: .35rem; vertical-align: -1px; }
@media screen and (max-width: 600px) {
  body { padding: 1.2rem .9rem 3rem; }
  h1 { font-size: 1.5rem; }
  .lead { font-size: 1.05rem; }
  caption { max-width: 90vw; }
  figure.small { display: block; width: auto; }
  figure:not(.small, .rows) .chart { font-size: 16px; }
}
@page { margin: 16mm 15mm 18mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #55616e; } }
@media print {
  html { font-size: 9.5pt; }
  body { max-width: none; padding: 0; }
  a { text-decoration: none; }
  .cover { padding-top: 60mm; border: 0; }
  section:not(.annex) + .annex { break-before: page; }
  .scroll { overflow: visible; }
  th, td { padding-top: .16rem; padding-bottom: .16rem; }
}
`;
