import { figure, longDate } from "../../core/figures.ts";
import type * as en from "./en.ts";

const hint = (meant?: string): string => meant ? ` ¿Quiso decir "${meant}"?` : "";
const drains = (gaugeKm2: number, outletKm2: number): string =>
  `La estación drena ${figure(gaugeKm2)} km² y la salida ${figure(outletKm2)} km².`;

const STARTER =
  `# Estudio de avenidas de diseño. Quite el # de las líneas para las que tenga datos. Las rutas parten de esta carpeta.
# Cada sección admite las opciones de su comando: vea avenida help basin, site, region, etc.
version = 2
lang = "es"
# title = "Puente del km 12"
# periods = [2, 10, 50, 100, 500, 1000]

[cover]
# place = "Mocorito, Sinaloa"
# author = "Su nombre y cédula profesional"
# date = 2026-01-31

# Después de comparar los métodos: el gasto que adopta la memoria, y su justificación.
[adopted]
# period = 100
# route = "site"
# reason = "El registro es largo, y el análisis regional lo confirma."

[outlet]
name = "Salida"
# lat = 25.55292
# lon = -107.69619

# Un MDE, en uno o varios archivos: da el área, las características y los tramos.
[basin]
# files = "mde.tif"

# Lo que no da un MDE, con los nombres de columna de la tabla regional. Aquí lat y lon son del centroide.
[descriptors]
# area_km2 = 800
# precip_mm = 820

# Gastos máximos anuales de una estación en este río, y los km² que drena.
[site]
# files = "gastos.csv"
# gauge-area = 760

# Una cota superior para ese registro: una tabla de gastos récord, o limit en su unidad.
[bounded]
# envelope = "envolvente.csv"

# Gastos máximos anuales de las estaciones de la región, y la tabla de sus cuencas.
[region]
# files = "region.csv"
# sites = "cuencas.csv"

# Lluvia. Con lecturas diarias, ratio es la lámina de 1 hora entre la de 24 horas.
[idf]
# files = "lluvia.csv"
# ratio = 0.4

# De lluvia a gasto. La tabla de tramos solo hace falta sin MDE; arf reduce la lluvia por área.
[runoff]
# files = "tramos.csv"
# coefficient = 0.3
# curve-number = 75
# arf = 0.85
`;

export const notices: typeof en.notices = {
  "study-syntax": (file, line, found, cause) =>
    `${file}, línea ${line}, no es TOML válido (${cause}): ${found}. Ponga el texto entre comillas, escriba los decimales con punto y las rutas con "/", y dé cada clave una sola vez.`,
  "study-too-large": (file, kibibytes) =>
    `${file} pasa de ${kibibytes} KiB, demasiado para un archivo de estudio. Dé el .toml que nombra los datos.`,
  "study-version-needed": (file, version) =>
    `${file} debe empezar con "version = ${version}", como la plantilla (avenida study --init).`,
  "study-version-newer": (file, found, known) =>
    `${file} es de la versión ${found}, y este Avenida lee hasta la ${known}. Actualice Avenida.`,
  "study-key-unknown": (key, section, meant, known) =>
    "El estudio tiene la clave desconocida " +
    `${key}${section && ` en [${section}]`}.${hint(meant) || ` Admite: ${known.join(", ")}.`}`,
  "study-not-a-section": (name) =>
    `"${name}" debe ser una sección: escriba [${name}] en su propia línea, con sus claves debajo.`,
  "study-made-up-unknown": (path, meant) => `made-up incluye ${path}, que ninguna sección nombra.${hint(meant)}`,
  "study-outlet-needed": () => `Con un MDE, [outlet] necesita lat y lon, o bien x e y.`,
  "study-outlet-unused": () =>
    `Sin MDE no se usan las coordenadas de [outlet]. Dé las del centroide como lat y lon en [descriptors].`,
  "study-area-twice": () =>
    `El MDE da el área: quite area_km2 de [descriptors]. Para comprobarla, dé expected-area en [basin].`,
  "study-several": (names) => `Dé un solo archivo de estudio, no varios: ${names.join(", ")}.`,
  "study-file-missing": (key, path, meant) =>
    `${key} nombra "${path}", que no se encontró.${hint(meant)} Las rutas parten de la carpeta del archivo de ` +
    "estudio; en una solicitud o en el navegador, envíe todos los archivos con él.",
  "study-file-ambiguous": (key, path) =>
    `${key} nombra ${path}, y varios archivos se llaman así. Dé a cada uno un nombre propio.`,
  "study-files-unused": (names) => `El estudio no nombra estos archivos, así que no se usaron: ${names.join(", ")}.`,
  "study-init-local": () => `init escribe un archivo, así que solo funciona en la línea de comandos.`,

  "study-no-route": (reasons) => `Ningún método da un gasto en la salida:\n${reasons.join("\n")}`,
  "study-skipped": () => `El estudio pide omitirlo.`,
  "study-arf-given": () => "La lluvia se reduce como indica [runoff].",
  "study-needs": (keys) => `Necesita ${keys.replace("|", "o")}.`,
  "study-needs-step": (step) => `Necesita [${step}], que no dio resultado.`,
  "study-needs-maxima": () => `Necesita máximos anuales, y el registro se lee como excedentes.`,
  "study-needs-area": () =>
    `Necesita el área en la salida: de un MDE, de una tabla de tramos o de area_km2 en [descriptors].`,
  "study-needs-reaches": () =>
    `Necesita los tramos: de un MDE, de una tabla en [runoff] files, o de area_km2, length_km y channel_slope en [descriptors].`,
  "study-one-gauge": (names) =>
    `El registro local tiene ${names.length} estaciones, como ${
      names.slice(0, 3).join(", ")
    }. Elija una con site en [site].`,
  "study-no-estimate": (reason) => `No dio ningún gasto en la salida. ${reason}`,
  "study-unit": (unit, section) =>
    `${unit ? `Sus valores están en ${unit}, que no es un gasto.` : "Su archivo no indica la unidad."} Para ` +
    `comparar gastos, ponga la unidad en el encabezado o dé input-unit en [${section}].`,
  "study-several-outlets": (count) =>
    `La tabla de tramos tiene ${count} salidas. Deje solo los tramos aguas arriba de la salida del estudio.`,
  "study-reaches-area": (reachesKm2, outletKm2) =>
    `Los tramos drenan ${figure(reachesKm2)} km² y la salida ${figure(outletKm2)} km²: no son la misma cuenca.`,
  "study-gauge-too-far": (gaugeKm2, outletKm2) =>
    `${drains(gaugeKm2, outletKm2)} Los gastos solo se trasladan a entre 0.5 y 1.5 veces el área de la estación.`,
  "study-exponent-needed": (gaugeKm2, outletKm2) =>
    `${drains(gaugeKm2, outletKm2)} Para trasladar sus gastos, dé area-exponent en [site], o los datos de [region].`,

  "study-gauge-at-outlet": () =>
    `Se supuso que la estación local está en la salida. Dé gauge-area en [site] para confirmarlo o corregirlo.`,
  "study-gauge-transferred": (gaugeKm2, outletKm2, exponent, factor) =>
    `${drains(gaugeKm2, outletKm2)} Sus gastos se multiplicaron por ${figure(factor)}, el cociente de las áreas ` +
    `elevado a ${figure(exponent, 3)}. Eso solo vale en el mismo río, y los límites no incluyen su error.`,
  "study-gauge-in-region": (names) =>
    `El registro local también está entre las estaciones de la región, como ${names.join(", ")}. Se excluyó de la ` +
    "región para que no cuente dos veces.",
  "study-outlet-is-gauge": (name) =>
    `La salida se llama como la estación regional ${name}, pero se estimó como sitio no aforado. Si es esa estación, dé su registro como [site].`,
  "study-descriptor-outside": (name, value, low, high) =>
    `La cuenca tiene ${name} = ${figure(value)}, fuera del intervalo de la región, de ${figure(low)} a ` +
    `${figure(high)}. El análisis regional extrapola.`,
  "study-descriptors-withheld": (names) =>
    "Estas características dependen del tamaño de celda o del umbral de cauce, y no se dieron al análisis regional: " +
    `${names.join(", ")}. Si la tabla de la región se midió igual, nómbrelas en [ungauged] descriptors.`,
  "study-descriptors-of-scale": (names) =>
    `El análisis regional tomó ${
      names.join(", ")
    } del MDE. Eso solo es válido si la tabla de la región se midió con el ` +
    "mismo tamaño de celda y umbral de cauce.",
  "study-descriptors-unmatched": (names) =>
    `La tabla de la región no tiene columna para estas claves de [descriptors]: ${names.join(", ")}. Revise cómo ` +
    "están escritas.",
  "study-rain-not-reduced": () =>
    `La lluvia puntual se aplicó a toda la cuenca, lo que sobrestima el gasto. Dé arf en [runoff], o las estaciones de [arf].`,
  "study-runoff-calibrated": (site) =>
    `El modelo lluvia-escurrimiento se calibró con ${site}, así que coincidir con esa estación no confirma nada.`,
  "study-made-up": (files) => `Estos datos son ficticios, así que no diseñe con este estudio: ${files.join(", ")}.`,
  "study-basin-cut": () =>
    `Puede que el MDE no cubra toda la cuenca. Todo método que use su área puede entonces quedar bajo.`,
  "study-step-lost": (step, reason) => `No se pudo usar [${step}]. ${reason}`,
  "study-routes-disagree": (periods) =>
    `Los límites de algunos métodos no se traslapan en ${periods.join(", ")} años. El error de muestreo difícilmente ` +
    "lo explica: busque la causa antes de elegir un gasto.",
  "study-one-source": () => `El resultado se apoya en una sola fuente de datos, y nada independiente lo comprueba.`,

  "study-adopted-period": () => "[adopted] necesita el periodo de retorno, como period = 100.",
  "study-adopted-lost": (route, period) =>
    `No se adopta ningún gasto, porque [${route}] no dio el de ${figure(period)} años. Resuélvalo, o adopte otro.`,
  "study-adopted-unreasoned": () => "El estudio no justifica por qué se adoptó este gasto.",
  "study-adopted-below": (value, computed) =>
    `El gasto adoptado, ${figure(value)} m³/s, es menor que los ${figure(computed)} m³/s que da su método.`,
  "study-edit-invalid": (step) =>
    `Cada [[${step}.edit]] necesita gauge, y un nombre nuevo (name) o un año (year). Un año con value se corrige, y sin él se excluye. Una duración (duration) necesita value.`,
  "study-edit-twice": (gauge, year) => `El estudio cambia ${gauge}${year ? ` en ${year}` : ""} dos veces. Deje una.`,
  "study-edit-unused": (gauge, year) =>
    `No se aplicó el cambio a ${gauge}${year ? ` en ${year}` : ""}: los datos en uso no tienen ${
      year ? "un valor único de ese año" : "esa estación"
    }.`,
  "study-data-edited": (step, count) =>
    `Los datos de [${step}] se corrigieron o excluyeron en ${
      count === 1 ? "1 año" : `${count} años`
    }. La memoria detalla los cambios.`,
  "example-data": (text) => text,

  "project-damaged": (file) => `${file} está dañado o incompleto, o no es un proyecto de Avenida. Use otra copia.`,
  "project-too-large": (file, files, megabytes) =>
    `${file} es demasiado grande: un proyecto admite hasta ${files} archivos y ${megabytes} MB. Recorte el MDE a la cuenca.`,
  "project-without-study": (file) =>
    `${file} no es un proyecto de Avenida: debe contener un solo archivo de estudio, un .toml.`,
  "project-not-alone": (file) => `${file} contiene todos sus datos. No dé otros archivos con él.`,
  "project-stray-path": (file, path) =>
    `${file} contiene una ruta que sale de él, ${path}, así que no lo escribió Avenida. No se abrió.`,
};

export const text: typeof en.text = {
  starter: { name: "estudio.toml", text: STARTER },
  command: {
    title: "Estudio de avenidas de diseño",
    description:
      "Aplica todos los métodos que permiten los datos, a partir de un archivo TOML, y compara sus gastos. Con --out escribe la memoria para Word y el navegador, libros de cálculo y los archivos SIG.",
    files:
      "Un archivo de estudio, cuyas rutas parten de su carpeta (en una solicitud, envíe sus archivos con él), o un proyecto .avenida.",
    options: {
      init: "Escribe una plantilla comentada y termina. Solo en la línea de comandos.",
      pack: "Guarda además el estudio con sus datos como un proyecto .avenida, que la página abre.",
    },
  },
  madeUpLead: "DATOS DE EJEMPLO O FICTICIOS: no aptos para diseño.",
  answer: (period, count, least, most) =>
    `Los ${count} métodos sitúan la avenida de ${period} años entre ${least} y ${most}.`,
  disjoint: (pairs) => `Estos límites no se traslapan: ${pairs.join("; ")}.`,
  overlapping: "Sus límites se traslapan y rebasan ese intervalo.",
  besideBlend: (name, value) =>
    `El registro local usa la combinación, un promedio bayesiano de distribuciones. El ajuste elegido, ${name}, da ${value}.`,
  noAverage: "Los métodos no se promedian: se elige uno y se justifica.",
  sharedRecord: "Los ajustes del registro local comparten sus datos, así que su coincidencia no confirma nada.",
  directRunoff:
    "Los métodos de lluvia dan escurrimiento directo y las estaciones dan gasto total: sume el gasto base a los primeros. Comparten la lluvia, y sus límites solo incluyen el error de muestreo de esta.",
  headline: (period, unit, level) => `Avenida de ${period} años en la salida (${unit}), con límites al ${level}`,
  limits: (level) => `Límites de confianza al ${level}`,
  firstRows: (count, all) => `Las primeras ${count} de ${figure(all)} filas.`,
  cover: {
    label: "Memoria de cálculo: avenida de diseño",
    outlet: "Sitio",
    place: "Lugar",
    author: "Elaboró",
    date: "Fecha",
    signature: "Firma",
  },
  dateText: (date) => longDate(date, "es-MX"),
  adopted: (flood, period) => `Se adopta un gasto de diseño de ${flood}, para Tr = ${period} años.`,
  adoptedBy: (route, flood, limits) => `Método: ${route}, que da ${flood}${limits}.`,
  adoptedDirect: "Es escurrimiento directo, sin gasto base.",
  reason: (reason) => `Justificación: ${reason}`,
  noneAdopted: "Aún no se adopta un gasto de diseño.",
  edits: "Cambios a los datos",
  editColumns: ["Estación", "Año", "Cambio", "Motivo"],
  renamed: (gauge) => `En su archivo se llama ${gauge}`,
  changed: (was, value) =>
    value === undefined
      ? `Se excluyó${was === undefined ? "" : ` (${figure(was, 7)})`}`
      : `De ${figure(was!, 7)} a ${figure(value, 7)}`,
  transfer: "Traslado de la estación a la salida",
  transferNote: "Q y A son el gasto y el área en km² en la salida, y Qe y Ae, los de la estación.",
  options: (options) => `Opciones: ${options.join("; ")}.`,
  route: "Método",
  flood: "Gasto",
  measures: "Representa",
  period: "Tr (años)",
  spread: "Mayor / menor",
  overlap: "Límites traslapados",
  yes: "sí",
  no: "no",
  sideBySide: "Comparación de los métodos",
  omitted: "Se omitió",
  data: "Datos",
  files: "Archivos",
  fileColumns: ["Archivo", "Uso", "Naturaleza"],
  madeUp: "FICTICIO",
  supplied: "Tal como se recibió",
  descriptors: "La cuenca frente a las estaciones de la región",
  descriptorColumns: [
    "Característica",
    "Valor",
    "Origen",
    "Mínimo regional",
    "Máximo regional",
  ],
  centroid: "La posición es la del centroide de la cuenca, no la de su salida.",
  tests: "Otras pruebas y resultados",
  testsNote:
    "Cada paso se muestra tal como se calculó. Los gastos del registro local están aquí en la estación y en su propia unidad, por lo que pueden diferir de los de la salida.",
  methods: "Descripción de los métodos",
  sources: "Referencias",
  stepMethods: {
    bounded:
      "La GVE del registro, ajustada por momentos L, se curva a partir de un periodo de retorno de unión hacia una cota superior, dada o tomada de la envolvente regional (Campos-Aranda 2022). La cota es una hipótesis, no un límite físico.",
    region:
      "La discordancia, la heterogeneidad y la bondad de ajuste siguen a Hosking y Wallis (1997). Juzgan la región en conjunto; el análisis regional elige su propio grupo de estaciones.",
  },
  method: [
    "Cada método estima el gasto en la salida, en m³/s. Los gastos de una estación que drena otra área se multiplican por una potencia del cociente de las áreas: la indicada o, en su defecto, la del gasto medio contra el área en la región. La estación local no participa en el análisis regional.",
    "El intervalo entre los métodos no es un intervalo de confianza. Los límites de cada método solo valen bajo sus propias hipótesis. Que se traslapen no prueba que coincidan, y que no se traslapen señala un error que no incluyen.",
  ],
};
