import { figure } from "../../core/figures.ts";
import { concerns, fitName } from "../frequency/es.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "not-with-history": (name) =>
    `Los picos históricos solo entran en los ajustes por verosimilitud de gev, gumbel y gumbel2 y en los de bayes, así que ${name} no puede usarse con ellos.`,
  "history-used": (years, floods, gauged, without) =>
    `Los ajustes se apoyan en ${figure(years)} años: ${gauged} aforados, y el resto conocidos por umbrales e ` +
    `intervalos (${floods} con pico). Suponen que el sitio no ha cambiado en ese tiempo.` +
    (without === undefined
      ? ""
      : ` Solo con los años aforados, el mismo ajuste da un valor de 100 años de ${figure(without)}.`),
  "share-and-cyclone-years": () =>
    "Indique --ordinary-share o --cyclone-years, no ambos: los años fijan la proporción.",
  "record-years-alone": () => "--record-years es la longitud de una serie de excedencias y requiere --exceedances.",
  "not-for-exceedances": (name, offered) =>
    `Una serie de excedencias no se ajusta con ${name}. Elija entre: ${offered.join(", ")}.`,
  "period-below-threshold": (shortest) =>
    `Esta serie de excedencias no informa sobre periodos de retorno de ${figure(shortest, 3)} años o menos. Pida ` +
    "otros mayores con --periods.",
  "exceedance-series": (peaks, years) =>
    `Los valores se toman como los ${peaks} mayores picos independientes de ${years} años, y los periodos de retorno se convierten a los de máximos anuales.`,
  "record-years-unknown": (peaks) =>
    `Los picos no tienen fecha ni año, así que se supone un registro de ${peaks} años, uno por pico. Eso solo vale ` +
    "para una serie de excedentes anuales: si el registro es más corto, los valores quedan subestimados. Indique su longitud con --record-years.",
  "record-years-missing": () =>
    "Una lista de excedencias no dice cuántos años abarca. Indíquelos con recordYears (--record-years).",
  "no-fit": (name, reason) => `No existe ninguno de los ajustes elegidos. ${fitName(name)}: ${reason}`,
  "cyclone-years-absent": (years) =>
    `Estos años ciclónicos no tienen un valor mayor que cero en este registro: ${years.join(", ")}.`,
  "selected-fit-doubtful": (found) =>
    "Todos los ajustes pedidos tienen algún defecto; el del que se muestra: " +
    `${found.map((name) => concerns[name]).join("; ")}. ` +
    "No diseñe con él sin comparar otras distribuciones.",
  "wakeby-as-pareto": () =>
    "La distribución Wakeby no tiene solución aquí, así que el ajuste es una Pareto generalizada.",
  "lower-bound-excludes-flood": (bound, count) =>
    `El límite inferior del ajuste elegido, ${figure(bound)}, excluye ${count} de los valores observados. Importa ` +
    "en periodos de retorno cortos.",
  "bound-excludes-flood": (names, largest) =>
    `El límite superior excluye el valor observado ${figure(largest)} en: ${names.map(fitName).join("; ")}.`,
  "limits-analytic": () =>
    "Los límites de los libros de texto son simétricos y suponen un registro largo. En los cortos, el superior queda bajo.",
  "fits-disagree": (count, least, most) =>
    `Los ${count} ajustes plausibles sitúan el valor de 100 años entre ${figure(least)} y ${figure(most)}. ` +
    "El registro no permite decidir entre ellos, y los límites de cada uno suponen que su distribución es la verdadera.",
  "fit-far-worse": (name, error, best, least) =>
    `${fitName(name)} sigue mal el registro: su error estándar de ajuste es ${figure(error)}, contra ` +
    `${figure(least)} de ${fitName(best)}. Vea la curva de frecuencias antes de diseñar con él.`,
};
