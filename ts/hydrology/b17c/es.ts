import { figure, someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "regional-skew-needs-mse": () =>
    "--regional-skew y --skew-mse van juntos: el error cuadrático medio fija el peso de la asimetría regional. " +
    "Tome ambos del estudio regional.",
  "expected-moments-no-convergence": () =>
    "Los momentos esperados no convergen. Revise los intervalos y los umbrales, o pruebe otro --low-outlier-threshold.",
  "expected-moments-too-few-peaks": (exact, threshold) =>
    `Quedan muy pocos valores medidos distintos para ajustar (${exact} en total)` +
    (threshold === null ? "." : `, tras censurar los menores que ${figure(threshold)}. Vea --low-outlier-threshold.`),
  "flood-not-computable": (period) =>
    `La curva ajustada no da un valor utilizable de ${figure(period)} años. Revise si hay valores en otra unidad.`,
  "expected-moments-no-limits": (periods) =>
    `El registro no permite calcular límites de confianza para estos periodos de retorno: ${someOf(periods)}. ` +
    "Considere esos valores muy inciertos.",
  "peaks-at-gauge-base": (years) =>
    `El valor es igual al umbral de la estación en ${someOf(years)}, y se toma como "menor que" ese valor. ` +
    "Si fue medido, fije el umbral un poco más abajo.",
  "few-gauged-years": (years) =>
    `Solo hay ${years} años aforados; el Boletín 17C pide al menos 10, y la asimetría requiere muchos más. ` +
    "Compare estos valores con una estimación regional antes de usarlos.",
  "low-outliers-untested": (fewest, flowing) =>
    `No se buscaron valores atípicos bajos: la prueba requiere ${fewest} valores aforados, ${flowing} de ellos ` +
    "mayores que cero. Vea --low-outlier-threshold.",
  "zeros-censored": (zeros, threshold) =>
    `${zeros === 1 ? "1 año vale cero y cuenta" : `${zeros} años valen cero y cuentan`} solo como "menor que ` +
    `${figure(threshold)}". Compruebe que los ceros son años secos y no datos faltantes.`,
  "many-low-outliers": (count, threshold) =>
    `Se censuran ${count} valores menores que ${figure(threshold)}, más de la cuarta parte de los años aforados. ` +
    "Compruebe en la curva de frecuencias que se apartan del resto, y vea cuánto cambia el resultado con " +
    "--low-outlier-threshold.",
  "floods-below-low-threshold": (period, threshold) =>
    `Los valores de ${figure(period)} años o menos quedan bajo el umbral de atípicos bajos, ${figure(threshold)}. ` +
    "La curva no se ajusta a ese tramo: obténgalas del registro.",
  "skews-disagree": (station, regional) =>
    `La asimetría de la estación, ${station.toFixed(2)}, y la regional, ${regional.toFixed(2)}, difieren en más de ` +
    "0.5. Compruebe que el valor regional es aplicable a esta cuenca, y compare con los valores sin ponderar.",
  "skew-extreme": (skew) =>
    `La asimetría de los logaritmos, ${skew.toFixed(2)}, es extrema, y los valores más raros pueden quedar muy ` +
    `${skew < 0 ? "bajos" : "altos"}. Busque regulación o mezcla de poblaciones, y pondere con una asimetría regional.`,
  "curve-bound-below-flood": (bound, largest, year) =>
    `La curva nunca supera ${figure(bound)}, pero el valor de ${year} alcanzó ${figure(largest)}. ` +
    "No diseñe con ella: use una asimetría regional, otro --low-outlier-threshold u otra distribución.",
};
