import type * as en from "./en.ts";
import type { SystemFault } from "./io.ts";

const FAULTS: Record<string, string> = {
  ENOENT: "no existe ese archivo o carpeta",
  EACCES: "no se tiene permiso",
  EPERM: "está protegido o abierto en otro programa",
  EBUSY: "está abierto en otro programa",
  EISDIR: "es una carpeta; indique los archivos que contiene",
  ENOTDIR: "la ruta nombra un archivo donde se necesita una carpeta",
  ENOSPC: "el disco está lleno",
  EROFS: "el disco es de solo lectura",
  EADDRINUSE: "el puerto está ocupado; elija otro con --port",
  EADDRNOTAVAIL: "la dirección no es de este equipo; revise --host",
};
export const cause = ({ code, message }: SystemFault): string => FAULTS[code] ?? message;

export const notices: typeof en.notices = {
  "input-unreadable": (path, fault) => `No se puede leer "${path}": ${cause(fault)}.`,
  "output-unwritable": (path, fault) => `No se puede escribir en "${path}": ${cause(fault)}.`,
  "no-temporary-room": (folder, fault) =>
    `Un lote tan grande espera en un archivo temporal, y "${folder}" no puede guardarlo: ${cause(fault)}. ` +
    "Indique otra carpeta en la variable de entorno TMPDIR (TEMP en Windows).",
  "output-not-a-file": (path) => `"${path}" ya existe y no es un archivo. Muévalo o elija otro destino.`,
  "output-over-input": (path, input) =>
    `Escribir "${path}" reemplazaría el archivo de entrada "${input}". Elija otro destino.`,
  "output-twice": (path, other) => `"${path}" coincide con otra salida, "${other}". Use otro nombre.`,
  "output-needs-name": (path) => `No se puede guardar como "${path}". Indique el nombre de un archivo.`,
};
