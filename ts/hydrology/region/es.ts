import { figure, percent } from "../../core/figures.ts";
import { text as fit } from "../../kernel/es.ts";
import type * as en from "./en.ts";

export const family = (name: string): string =>
  fit.distributionNames[name as keyof typeof fit.distributionNames] ?? name;
const years = (periods: number[]): string => `${periods.map((period) => figure(period)).join(", ")} años`;

export const notices: typeof en.notices = {
  "region-unknown-gauge": (names, known, count) =>
    `--exclude nombra algo que no está entre las estaciones: ${names.map((name) => `"${name}"`).join(", ")}. ` +
    `Las estaciones son: ${known.join(", ")}${count > known.length ? ` y ${count - known.length} más` : ""}.`,
  "region-too-few-gauges": (count, reasons) =>
    [
      `Una región requiere al menos dos estaciones utilizables; hay ${count}. Para una sola, use avenida site.`,
      ...reasons,
    ]
      .join(" "),
  "region-too-large": (gauges, stationYears, mostGauges, mostYears) =>
    `La región tiene ${figure(gauges)} estaciones y ${figure(stationYears)} estaciones-año; los límites son ` +
    `${figure(mostGauges)} y ${figure(mostYears)}. Divídala en regiones menores.`,
  "region-too-much-work": (simulations, resamples, stationYears, times) =>
    `${figure(simulations)} simulaciones y ${figure(resamples)} remuestreos de ` +
    `${figure(stationYears)} estaciones-año son ${figure(times, 3)} veces el trabajo máximo permitido. ` +
    "Reduzca --simulations o --resamples.",
  "region-unsupported-curve": (name, known) =>
    `La curva regional se ajusta a los momentos L de los valores, y "${name}" no tiene ese ajuste. ` +
    `Elija entre: ${known.join(", ")}.`,
  "region-requested-no-fit": (name, reason) =>
    `No existe una curva regional ${family(name)} para esta región. ${reason} Elija otra --distribution, o ninguna.`,
  "region-no-fit": (lcv, t3, t4) =>
    `Ninguna distribución se ajusta al CV-L ${figure(lcv)}, la asimetría L ${figure(t3)} y la curtosis L ` +
    `${figure(t4)} de la región. Revise si los registros tienen valores repetidos.`,

  "region-skipped": (reason) => `Queda fuera de la región. ${reason}`,
  "region-undescribed": () =>
    "La tabla de sitios no tiene renglón para esta estación. Sus valores no cambian por ello.",

  "region-heterogeneous": (h1) =>
    `La región es heterogénea (H1 = ${h1.toFixed(2)}): una sola curva estima mal los valores de algunas estaciones. ` +
    "Divídala según las características de las cuencas, o quite con --exclude las que difieran por una causa física.",
  "region-possibly-heterogeneous": (h1) =>
    `La región es posiblemente heterogénea (H1 = ${h1.toFixed(2)}). Vea si un pequeño cambio de estaciones lo corrige.`,
  "region-shapes-differ": (h2, h3) =>
    `Las estaciones difieren en asimetría o curtosis más de lo que explica el azar (H2 = ${h2.toFixed(2)}, ` +
    `H3 = ${h3.toFixed(2)}), lo que pesa más en periodos de retorno grandes.`,
  "region-too-alike": (h1) =>
    `Las estaciones se parecen más de lo que cabe esperar de registros independientes (H1 = ${h1.toFixed(2)}). ` +
    "Busque registros repetidos o rellenados, y estaciones sobre un mismo río.",
  "region-few-gauges": (count, least) =>
    `La región tiene solo ${count} estaciones. Con menos de ${least}, las pruebas pueden no ver diferencias reales.`,
  "region-few-simulations": (count, least) =>
    `Con ${count} simulaciones, H y Z cambian con la semilla. Use al menos ${least}.`,
  "region-few-resamples": (count, least) =>
    `Con ${figure(count)} remuestreos, los límites cambian con la semilla. Use al menos ${figure(least)}.`,
  "region-logistic-parent": (name) =>
    `${family(name)} no se ajusta a los momentos L de la región; H y Z se simularon con la logística generalizada.`,
  "region-pareto-parent": () =>
    "Wakeby no tiene solución para los momentos L de la región; H y Z se simularon con la Pareto generalizada.",
  "region-pareto-curve": () =>
    "Wakeby no tiene solución para los momentos L de la región; la curva es su caso particular, la Pareto generalizada.",
  "region-no-distribution": (name) =>
    "Ninguna de las cinco distribuciones candidatas se ajusta (todas tienen |Z| mayor que 1.64); la curva regional " +
    `es ${family(name)}, que tiene más parámetros.`,
  "region-rejected-curve": (name, z) =>
    `La distribución solicitada, ${family(name)}, no se ajusta a la región (Z = ${z.toFixed(2)}). ` +
    "Los límites no incluyen ese error.",
  "region-untested-curve": (name) =>
    `Z no evalúa la distribución solicitada, ${family(name)}, y los límites suponen que es la correcta. ` +
    "Compárela con los valores observados en el informe.",
  "region-beyond-record": (periods, stationYears, reach) =>
    `Las ${figure(stationYears)} estaciones-año de la región respaldan periodos de retorno de hasta unos ` +
    `${figure(reach)} años. Más allá (${years(periods)}) los valores dependen sobre todo de la distribución elegida.`,
  "region-below-zero": (periods) =>
    `La curva regional no es mayor que cero en ${years(periods)}. Esos valores se dan como 0, sin límites.`,
  "region-discordant": (distance, critical) =>
    `Es discordante con las demás (D = ${distance.toFixed(2)}, mayor que ${critical.toFixed(2)}). Revise si el ` +
    "registro tiene errores o regulación; los valores regionales y sus límites pueden no valer aquí.",
  "region-discordancy-few": (least) => `La discordancia requiere al menos ${least} estaciones.`,
  "region-discordancy-singular": () =>
    "No se puede calcular la discordancia: los cocientes de momentos L se repiten o están en un mismo plano.",
  "region-zeros": (zeros, n) =>
    `Tiene cero en ${zeros} de sus ${n} años. Los ceros cuentan en su media y sus momentos L; si las demás ` +
    "estaciones rara vez se secan, compare con avenida site, que corrige por años secos.",
  "region-correlation-unknown": () =>
    "Algunos registros no tienen años, o tienen muy pocos en común, para medir su correlación. Los límites los " +
    "suponen independientes, y son demasiado estrechos si los afectaron las mismas tormentas.",
  "region-limits-unbounded": (periods) =>
    `Se omiten algunos límites en ${years(periods)}: las estimaciones simuladas se acercan demasiado a cero.`,
  "region-limits-failed": (failures, resamples) =>
    `No hay límites: la distribución no tuvo ajuste en ${figure(failures)} de ${figure(resamples)} regiones ` +
    "simuladas. Elija otra --distribution.",
};

export const text: typeof en.text = {
  verdicts: {
    "homogeneous": (gauges, h1) =>
      `La región es válida: sus ${gauges} estaciones son aceptablemente homogéneas ` +
      `(H1 = ${h1.toFixed(2)}, menor que 1).`,
    "possibly-heterogeneous": (gauges, h1) =>
      `La región es dudosa: sus ${gauges} estaciones son posiblemente heterogéneas ` +
      `(H1 = ${h1.toFixed(2)}, entre 1 y 2).`,
    "heterogeneous": (gauges, h1) =>
      `La región no es válida: sus ${gauges} estaciones son heterogéneas (H1 = ${h1.toFixed(2)}, 2 o más).`,
  },
  outlying: (lcv, regional, share) =>
    `CV-L de ${lcv.toFixed(3)} frente a ${regional.toFixed(3)} de la región: ${percent(share, 2)} de la dispersión.`,
  discordant: (distance, critical) => `Discordante: D = ${distance.toFixed(2)}, mayor que ${critical.toFixed(2)}.`,
};
