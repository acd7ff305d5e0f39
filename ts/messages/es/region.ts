import type * as en from "../en/region.ts";

export const notices: typeof en.notices = {};

export const text: typeof en.text = {
  diagram: {
    title: "Diagrama de cocientes de momentos L",
    note: "Una familia es adecuada si su curva pasa cerca de los puntos. Los registros cortos se dispersan mucho.",
    skewness: "Asimetría L",
    kurtosis: "Curtosis L",
    bound: "Límite de todas las distribuciones",
    gauges: "Estaciones",
    alerted: "Estaciones por revisar",
    average: "Promedio regional",
  },
};
