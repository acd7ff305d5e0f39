import { figure, someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";
import { LIFT_NAMES } from "./options.ts";

export const notices: typeof en.notices = {
  "bounded-needs-bound": () =>
    "Falta el límite superior. Indíquelo con --limit u obténgalo de envolventes: --envelope ARCHIVO, o series con --sites ARCHIVO.",
  "bounded-needs-curve": () => "No hay curva que acotar. Dé una serie o --lower=UBICACIÓN,ESCALA,FORMA.",
  "bounded-needs-site": (flag) => `${flag} describe un solo sitio y los datos tienen varios. Elija uno con --site.`,
  "bounded-needs-area": () =>
    "La envolvente necesita el área de la cuenca. Nombre el sitio como en su tabla (--site), o dé --area, --sites o --limit.",
  "lower-branch-invalid": (found) =>
    `La rama inferior lleva ubicación, escala mayor que 0 y forma entre -5 y 5, en ese orden; se encontró ${found}.`,
  "lower-branch-dry": (join) => `La rama inferior no da gasto a ${figure(join)} años. Revise sus parámetros.`,
  "bound-below-join": (limit, flood, join) =>
    `El límite superior, ${figure(limit)}, no supera el valor de ${figure(join)} años, ${figure(flood)}, ` +
    "así que ninguna rama superior puede subir hacia él. Auméntelo o adelante la unión (--join).",
  "bound-at-join": (limit, flood, join) =>
    `El límite superior, ${figure(limit, 6)}, está tan cerca del valor de ${figure(join)} años, ` +
    `${figure(flood, 6)}, que la rama superior no tiene parámetros finitos. Auméntelo o adelante la unión (--join).`,
  "bound-below-observed": (limit, flood) =>
    `El límite superior, ${figure(limit)}, no supera un valor ya observado, ${figure(flood)}. ` +
    "Auméntelo, o revise ese valor, el área y las unidades.",
  "bound-assumed": () =>
    "El límite superior es un supuesto, no un límite físico, y ningún intervalo de confianza cubre un error en él. " +
    "Pruebe otros valores antes de diseñar con estas cifras.",
  "bound-shared": (count) =>
    `Se aplicó el mismo límite superior a las ${figure(count)} estaciones, sin importar su tamaño. ` +
    "Elija una con --site o use envolventes.",
  "bound-governs": (limit, join) =>
    `El límite superior, ${figure(limit)}, está cerca del valor de ${figure(join)} años. ` +
    "Las más raras son casi el límite mismo.",
  "bound-raises-floods": (limit) =>
    `La rama inferior tiene su propio límite, menor que ${figure(limit)}, ` +
    "así que la rama superior aumenta los valores raros.",
  "gev-below-median": (value, median, count) =>
    `El valor de 1,500 años de la GVE, ${figure(value)}, es menor que la mediana de ${count} distribuciones, ` +
    `${figure(median)}. El método acepta la GVE cuando es mayor: los valores raros pueden quedar bajos.`,
  "gev-below-record": (value, flood) =>
    `El valor de 1,500 años de la GVE, ${figure(value)}, es menor que uno ya observado, ${figure(flood)}. ` +
    "La GVE no describe los mayores valores de este registro.",
  "one-sequence": () =>
    "Estos valores dependen de una sola secuencia aleatoria, y otra daría otros. Omita --sequences para ver la dispersión.",
  "sequences-at-bound": (count, total) =>
    `${figure(count)} de ${figure(total)} secuencias alcanzan el límite superior antes de la unión. ` +
    "Sus valores se mantienen en él.",
  "sequences-unfitted": () =>
    "La GVE del registro es tan extrema que sus secuencias sintéticas no admiten un ajuste GVE.",
  "envelope-gauge-invalid": (site) =>
    `${site} necesita área y media mayores que 0, y un gasto máximo no menor que la media.`,
  "envelope-too-few": (count, least) =>
    `Las envolventes necesitan al menos ${least} estaciones con área y gastos; hay ${count}. Agregue estaciones o dé --limit.`,
  "envelope-one-area": () =>
    "Las áreas son demasiado parecidas para definir la pendiente de las envolventes. Agregue cuencas de otros tamaños o dé --limit.",
  "envelope-needs-flows": (unit) =>
    `Las envolventes acotan gastos en m³/s y estos valores están en ${unit}. Dé el límite superior con --limit.`,
  "envelope-unit-assumed": () =>
    "La serie no indica unidad y se tomó en m³/s, como las envolventes. Si no es así, dé --input-unit.",
  "envelope-leaves-out": (sites) =>
    `Quedaron fuera de las envolventes, por falta de área o de un registro utilizable: ${someOf(sites)}.`,
  "envelope-regulated": (sites) =>
    `Estas estaciones parecen reguladas y pueden inclinar las envolventes: ${someOf(sites)}. Para omitir una, ` +
    "quítela de la tabla de sitios.",
  "envelope-few-gauges": (count) => `Las envolventes se basan en solo ${count} estaciones; su pendiente es incierta.`,
  "envelope-odd-slope": (slope) =>
    `La pendiente de las envolventes es ${figure(slope, 3)}; en una región de cuencas semejantes está entre -1 y 0. ` +
    "Revise las áreas y los gastos.",
  "envelope-not-lifted": (lift, site, flood) =>
    `La envolvente de ${LIFT_NAMES[lift]} da ${figure(flood)} m³/s en ${site}, no más que su gasto máximo observado. ` +
    `Los límites salen de la recta regional, sin margen. Aumente --${lift}.`,
  "envelope-area-differs": (used, listed) =>
    `El límite superior es para ${figure(used)} km², ` +
    `pero la tabla de envolventes da a este sitio ${figure(listed)} km².`,
  "envelope-extrapolated": (area, least, most) =>
    `El área, ${figure(area)} km², queda fuera de las que definen las envolventes, ` +
    `de ${figure(least)} a ${figure(most)} km².`,
};
