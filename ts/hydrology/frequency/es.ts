import { figure } from "../../core/figures.ts";
import { text as fit } from "../../kernel/es.ts";
import type * as en from "./en.ts";

const method = ({ method, order }: en.NamedFit): string => fit.methodNames[method] + (order ? ` ${order}` : "");
export const fitName = (name: en.NamedFit): string => `${fit.distributionNames[name.distribution]} por ${method(name)}`;

export const concerns = {
  "bound-below-flood": "límite superior menor que un valor observado",
  "bound-near-flood": "límite superior a menos de 25% del valor máximo",
  "on-constraint": "sin una segunda población distinta y más dispersa",
  "runaway-tail": "valor de 100 años mayor que diez veces el máximo observado",
  "too-many-parameters": "menos de cuatro años por parámetro",
};

export const notices: typeof en.notices = {
  "no-such-fit": (distribution, methods, offered) =>
    `${distribution} no se puede ajustar por ${methods.join(" ni ")}. Sus métodos son: ${offered.join(", ")}.`,
  "no-fit-chosen": () => "Las distribuciones y los métodos elegidos no dejan nada que ajustar.",
  "record-bad-value": (value) => `El registro contiene ${value}, que no puede ser un gasto ni una lámina de lluvia.`,
  "record-years-mismatch": (years, values) => `El registro tiene ${years} años distintos para ${values} valores.`,
  "record-too-short": (n, fewest) => `El registro tiene ${n} de los ${fewest} valores necesarios como mínimo.`,
  "record-too-long": (n, most) =>
    `El registro tiene ${figure(n)} valores y el límite es ${figure(most)}. Se esperan máximos anuales; dé los ` +
    "valores diarios con su fecha.",
  "record-mostly-zero": (flowing, n) =>
    `Solo ${flowing} de ${n} años son mayores que cero. Un ajuste requiere al menos cinco y la quinta parte del registro.`,
  "record-constant": (value) =>
    `El registro es constante (${figure(value)}) y no hay variación que ajustar. Revise si es un relleno o el tope ` +
    "de la escala.",
  "record-few-distinct": (count) => `El registro solo tiene ${count} valores distintos mayores que cero; no bastan.`,
  "fit-too-short": (fewest) => `Este ajuste requiere al menos ${fewest} valores mayores que cero.`,
  "high-outlier": (value, year, returnPeriod, n) =>
    `El valor ${figure(value)}${year === undefined ? "" : ` de ${year}`} es atípico: el ajuste elegido le da un ` +
    "periodo de retorno " +
    `${returnPeriod === null ? "incalculable" : `de ${figure(returnPeriod, 2)} años`}, en un registro de ${n}. ` +
    "Se conserva y pesa mucho en el valor de diseño. Cotéjelo con la bitácora de la estación y con las vecinas. " +
    "Solo si es erróneo, exclúyalo con --exclude-years.",
  "short-record": (n) =>
    `El registro solo tiene ${n} años. Compare estos valores con una estimación regional antes de usarlos.`,
  "zero-years": (zeros, n) =>
    `${zeros} de ${n} años valen cero. Las curvas se ajustan a los demás y se corrigen por probabilidad condicional. ` +
    "Verifique que los ceros sean años secos y no datos faltantes.",
  "upper-bound-close": (bound, largest) =>
    `El ajuste elegido nunca rebasa ${figure(bound)} y ya se observó ${figure(largest)}. ` +
    "El límite es estadístico, no físico, y los valores raros pueden quedar cortos.",
  "limits-unavailable": () =>
    "El ajuste elegido no tiene límites de confianza: muy pocas remuestras dieron resultado. Aumente --resamples o elija otro ajuste.",
  "beyond-record": (period, n) =>
    `Los periodos de retorno de ${figure(period)} años o más rebasan por mucho los ${n} años de registro. Dependen ` +
    "de la distribución elegida.",
  "rests-on-prior": (period) =>
    `Desde los ${figure(period)} años, la combinación pasa del doble del mayor valor registrado. Tan lejos depende ` +
    "sobre todo de sus distribuciones a priori, que provienen de otros lugares, y crece con rapidez. Compárela con " +
    "una cota de la región, como una curva envolvente.",
  "fit-below-blend": (name, own, blend) =>
    `${fitName(name)} da un valor de 100 años de ${figure(own)}, muy inferior al de la combinación, ` +
    `${figure(blend)}. Un diseño con él puede excederse mucho más de una vez en 100 años. --design blend usa la ` +
    "combinación.",
  "tied-values": (years, value) =>
    `${years} años tienen el mismo valor, ${figure(value)}. La combinación lo toma como redondeado o, en un extremo ` +
    "del registro, como el límite de lo que mide la estación. Revise si es un relleno o si lo fija una presa.",
  "blend-unavailable": () =>
    "Ninguna distribución de la combinación describe este registro, así que los valores de diseño son los del ajuste. Revise si hay un dato erróneo.",
  "shape-prior-without-bayes": () => "--shape-prior es para --method bayes.",
  "shape-prior-needs-family": () =>
    "Una distribución a priori propia es para una sola forma: indique una --distribution, gev, glo o logpearson3.",
  "shape-prior-invalid": (given, most, leastSd) =>
    `--shape-prior no puede ser "${given}". Admite learned, flat o MEDIA,DESV con una media entre -${most} y ${most} ` +
    `y una desviación de al menos ${leastSd}. En gev y glo, una forma negativa es una cola pesada.`,
};

export const text: typeof en.text = {
  methodName: method,
  fitName,
  concerns,
};
