import type * as en from "../en/service.ts";

export const notices: typeof en.notices = {
  "service-busy": () => "La cola del servicio está llena. Intente de nuevo en unos segundos.",
  "service-closing": () => "El servicio se está deteniendo. Intente de nuevo cuando se restablezca.",
  "time-over-limit": (seconds) =>
    `El análisis se detuvo al llegar al límite de ${seconds} s de este servicio. Pida menos o use la línea de comandos.`,
  "expansion-over-limit": (file, megabytes) =>
    `Con ${file}, los archivos comprimidos y los ráster de la solicitud rebasan, ya expandidos, el límite de ` +
    `${megabytes} MB de este servicio. Recórtelos, divídalos o use la línea de comandos.`,
  "request-stalled": (seconds) => `El envío se detuvo o se atrasó ${seconds} s. Repítalo.`,
  "request-cut-short": () => "La conexión se cerró antes de que se respondiera la solicitud.",
  "token-needed": () => 'Este servicio requiere su token, en el encabezado "Authorization: Bearer TOKEN".',
  "token-twice": () => "Indique --token-file o --token-env, no ambos.",
  "token-unset": (variable) =>
    `La variable ${variable} no está definida o no se puede leer. En Deno requiere --allow-env=${variable}.`,
  "token-unusable": (source, least) =>
    `El token de ${source} debe tener al menos ${least} caracteres ASCII, sin espacios. ` +
    "Genere uno con: openssl rand -hex 32",
  "origin-wrong": (found) =>
    `--cors no puede ser ${found}: admite orígenes sin ruta, como https://example.org, o * para todos.`,
};

export const text: typeof en.text = {
  open: (host) =>
    `Advertencia: cualquiera que alcance ${host} puede usar este servicio. Exija un token con --token-file o --token-env.`,
  closing: (seconds) => `Deteniendo el servicio. Los análisis en curso tienen ${seconds} s para terminar.`,
};
