import type * as en from "./en.ts";

export const text: typeof en.text = {
  command: {
    title: "Gastos de diseño en sitios no aforados, con un modelo guardado",
    description: "Da los gastos de diseño de cada sitio, con sus límites y las estaciones en que se apoyan, a partir " +
      "de un modelo guardado con avenida ungauged. No necesita los registros ni repite la validación.",
    files: "Un modelo escrito con avenida ungauged --save-model",
    options: { targets: "Tabla de los sitios por estimar, con las características que usa el modelo" },
  },
  fromModel: (name) => `Método: ${name}, de un modelo guardado.`,
};
