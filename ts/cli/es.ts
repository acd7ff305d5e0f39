import { hint } from "../analyses/shared/es.ts";
import { cause } from "../host/es.ts";
import type * as en from "./en.ts";

export const notices: typeof en.notices = {
  "command-unknown": (typed, commands, meant) =>
    `No existe el comando ${typed}.${hint(meant)} Los comandos son ${commands.join(", ")}; vea avenida --help.`,
  "argument-unexpected": (command, found) =>
    `${command} solo admite opciones, pero se encontró ${found}. Vea avenida ${command} --help.`,
  "stdin-twice": () => "La entrada estándar (-) solo puede sustituir a un archivo.",
  "input-over-limit": (path, mebibytes) =>
    `"${path}" rebasa el límite de ${mebibytes} MiB. Divídalo o conserve solo la parte que necesita.`,
  "cannot-listen": (address, fault) => `No se puede atender en ${address}: ${cause(fault)}.`,
  "token-twice": () => "Indique --token-file o --token-env, no ambos.",
  "token-unset": (variable) =>
    `La variable ${variable} no está definida o no se puede leer. En Deno requiere --allow-env=${variable}.`,
  "token-unusable": (source, least) =>
    `El token de ${source} debe tener al menos ${least} caracteres ASCII, sin espacios. ` +
    "Genere uno con: openssl rand -hex 32",
  "origin-wrong": (found) =>
    `--cors no puede ser ${found}: admite orígenes sin ruta, como https://example.org, o * para todos.`,
  "study-starter-exists": (path) =>
    `"${path}" ya existe y se dejó como estaba. Dé otro nombre: avenida study --init otro.toml`,
  "office-needs-out": () => "--docx y --xlsx escriben sus archivos en la carpeta de --out. Indique una.",
};

export const text: typeof en.text = {
  working: "Calculando:",
  pasteNow: "Pegue los datos y oprima Ctrl-D en una línea vacía (en Windows, Ctrl-Z y Enter).",
  written: (folder, names) => `Se escribió en ${folder}: ${names.join(", ")}`,
  saved: (flag, path) => `Se escribió para ${flag}: ${path}`,
  listening: (url) => `Atendiendo en ${url} (descripción en /v1/openapi.json)`,
  open: (host) =>
    `Advertencia: cualquiera que alcance ${host} puede usar este servicio. Exija un token con --token-file o --token-env.`,
  closing: (seconds) => `Deteniendo el servicio. Los análisis en curso tienen ${seconds} s para terminar.`,
  started: (path) => `Se escribió ${path}. Complételo y ejecute: avenida study ${path} --out informe`,
  defect: "Esto es un defecto de Avenida, no de sus datos. Por favor repórtelo con el comando y estas líneas.",
  help: {
    usage: "Uso",
    commandWord: "COMANDO",
    optionsWord: "OPCIONES",
    commands: "Comandos",
    input: "Entrada",
    options: "Opciones",
    commonOptions: "Opciones de todos los análisis",
    example: "Ejemplo",
    exampleArguments: "gastos.csv --periods 10,100,1000 --out informe",
    more: "Ejecute avenida COMANDO --help para ver sus opciones. In English: avenida --help --lang en",
    stdin: "Use - para la entrada estándar.",
    choices: (choices) => `Valores: ${choices.join(", ")}.`,
    default: (value) => `Por omisión: ${value}.`,
    serveTitle: "Ofrece los análisis por HTTP",
    serveDescription: "POST /v1/ANÁLISIS recibe JSON o un formulario multipart, con los nombres de las opciones del " +
      "comando, y devuelve el JSON del comando. GET /v1/openapi.json describe las rutas, y / es la página web.",
  },
  flags: {
    format: "Qué se imprime: un resumen, el resultado completo o su tabla principal.",
    out: "Escribe además report.html, result.json y las tablas en CSV en esta carpeta.",
    docx: "Con --out, escribe además el informe para Word, como report.docx.",
    xlsx: "Con --out, escribe además las tablas para Excel, como tables.xlsx.",
    help: "Muestra la ayuda del programa o de un comando.",
    version: "Muestra la versión.",
    port: "El puerto; con 0 se elige uno libre.",
    model: "Un modelo guardado, para las solicitudes a /v1/estimate que no traen uno.",
    host: "La dirección en que se atiende.",
    tokenFile: "Exige el token (bearer) que contiene este archivo.",
    tokenEnv: "Exige el token (bearer) que contiene esta variable de entorno.",
    cors: "Los orígenes cuyas páginas pueden llamar al servicio, o * para todos. Por omisión: ninguno.",
    workers: "Los análisis que corren a la vez. Por omisión: uno menos que los núcleos, de 1 a 4.",
    queue: "Las solicitudes adicionales que pueden enviarse o esperar; las demás reciben 503.",
    timeLimit: "Lo más que puede durar un análisis.",
    maxBody: "El tamaño máximo de una solicitud.",
    maxExpanded: "Lo más que pueden ocupar, expandidos, los comprimidos y ráster de una solicitud (4 bytes por celda).",
    maxWork: "El trabajo máximo de una solicitud, en millones de valores simulados.",
  },
};
