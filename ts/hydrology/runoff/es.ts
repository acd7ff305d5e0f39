import { figure, percent, someOf } from "../../core/figures.ts";
import type * as en from "./en.ts";

export const text: typeof en.text = {
  methodNames: {
    distributed: "Distribuido",
    rational: "Racional",
    nrcs: "Hidrograma del NRCS",
    triangular: "Hidrograma triangular",
  },
};

export const notices: typeof en.notices = {
  "runoff-direct": () => "Estos gastos son de escurrimiento directo. Sume el gasto base si el río lo tiene.",
  "runoff-uncalibrated": (areaKm2, mostKm2) =>
    `La cuenca tiene ${figure(areaKm2)} km² y los coeficientes sin calibrar no son confiables por encima de unos ` +
    `${mostKm2} km²: los gastos pueden errar por un factor de dos o más. Si no están ya calibrados, indique --flows ` +
    "o compare con un análisis regional.",
  "runoff-basin-large": (areaKm2, mostKm2) =>
    `La cuenca tiene ${figure(areaKm2)} km². El método se probó hasta ${mostKm2} km² y no considera almacenamiento ` +
    "en cauces, llanuras ni presas.",
  "runoff-limits-of-rain": () =>
    "Los límites solo incluyen el error de muestreo de la lluvia. Los errores de los coeficientes y del método suelen ser mayores.",
  "runoff-rain-extended": (lastMin, longestMin) =>
    `La lluvia se conoce hasta ${figure(lastMin)} minutos y la cuenca requiere ${figure(longestMin)}. La curva se ` +
    "prolonga con la ley potencial de su último tramo; un registro con duraciones mayores lo evitaría.",
  "runoff-rain-held": () =>
    "Algunos tiempos de traslado pasan de 30 días y toman la lámina de 30 días. Revise que las longitudes estén en km y las pendientes en m/m.",
  "runoff-rain-reduced": (areaKm2, least, most) =>
    `La lluvia se reduce por área, igual en todas las duraciones: en ${figure(areaKm2)} km², con un factor de ` +
    `${figure(least, 3)}${most > least ? ` a ${figure(most, 3)}` : ""}.`,
  "runoff-duration-unsupported": (site, minutes) =>
    `${site} no da la lluvia de ${
      figure(minutes)
    } minutos que requiere la cuenca. Use un registro de paso más corto, ` +
    "o máximos diarios con --ratio.",
  "runoff-times-short": (ids, minutes) =>
    `Estos tramos se concentran en menos de ${minutes} minutos, donde la intensidad es incierta y sus propios gastos ` +
    `pueden ser excesivos: ${someOf(ids)}.`,
  "runoff-falls-downstream": (period, id, highest, outlet) =>
    `El gasto de ${figure(period)} años baja de ${figure(highest)} m³/s en el tramo ${id} a ${figure(outlet)} en la ` +
    "salida, porque cada tramo tiene su propia tormenta y una más larga es menos intensa. No cuente con esa " +
    "reducción sin transitar la avenida.",
  "runoff-routing-differs": (period, routed, summed) =>
    `En la salida, el tránsito da un gasto de ${figure(period)} años de ${figure(routed)} m³/s frente a ` +
    `${figure(summed)}. El resultado depende mucho de los tiempos supuestos.`,
  "runoff-routing-arbitrary": () =>
    "--routing muskingum usa una x arbitraria de 0.2, sea cual sea el cauce. --routing muskingum-cunge obtiene K y x de la pendiente y el ancho.",
  "runoff-width-estimated": (reaches) =>
    `En ${reaches} de los tramos el tránsito estima el ancho a partir de la avenida, sin llanura de inundación. Dé ` +
    "una columna «ancho (m)», o --width.",
  "runoff-manning-assumed": (manning) =>
    `El tránsito toma una n de Manning de ${manning} en los tramos que no la tienen. Dé una columna manning, o ` +
    "--manning.",
  "runoff-times-by-reach": (summedMin, pathMin) =>
    "--travel-time reaches suma el tiempo de Kirpich tramo por tramo, así que un mapa más detallado da una avenida " +
    `menor. La salida tarda ${figure(summedMin, 3)} minutos, frente a ${figure(pathMin, 3)} con el recorrido ` +
    "completo. Úselo solo para reproducir trabajos anteriores, o con coeficientes calibrados así.",
  "runoff-coefficients-of-other-times": () =>
    "Si los coeficientes de la tabla se calibraron sumando los tiempos tramo por tramo, como los de Meza Olea, indique --travel-time reaches. Con recorridos completos dan avenidas mayores.",
  "runoff-times-scaled": (givenMin, pathMin) =>
    `El tiempo de concentración se toma de ${figure(givenMin, 3)} minutos, y el de cada tramo se escala igual. Los ` +
    `tramos solos darían ${figure(pathMin, 3)}.`,
  "runoff-method-left-out": (method, reason) => `${text.methodNames[method]}: se omite. ${reason}`,
  "runoff-rational-range": (areaKm2, mostKm2) =>
    `La fórmula racional simple es para cuencas de hasta unos ${mostKm2} km². Con ${figure(areaKm2)} km² se muestra ` +
    "solo como comparación.",
  "runoff-unit-area-range": (areaKm2, mostKm2) =>
    `Los hidrogramas unitarios suponen lluvia y suelo uniformes, lo que vale hasta unos ${mostKm2} km². Esta cuenca ` +
    `tiene ${figure(areaKm2)} km².`,
  "runoff-unit-time-range": (minutes, least, most) =>
    `Los hidrogramas unitarios son para tiempos de concentración de ${least} a ${most} minutos. El de esta cuenca es ` +
    `de ${figure(minutes, 3)}.`,
  "runoff-curve-number-range": (least) =>
    `El número de curva es menor que ${least}, donde su método no es válido. Use otro método.`,
  "runoff-excess-range": (method, periods, leastMm) =>
    `${text.methodNames[method]}: para ${someOf(periods)} años escurren menos de ${leastMm} mm, muy poco para ` +
    "confiar en el número de curva.",
  "runoff-methods-disagree": (period, least, most) =>
    `Los métodos dan una avenida de ${figure(period)} años de entre ${figure(least)} y ${figure(most)} m³/s. Revise ` +
    "que el coeficiente de escurrimiento y el número de curva describan el mismo terreno.",
  "runoff-not-rising": (ids) =>
    `En estos tramos un gasto más raro resulta menor que uno más frecuente: ${someOf(ids)}. Revise los coeficientes ` +
    "y sus factores.",
  "runoff-grouped": (width) =>
    `La red es muy larga, así que las subcuencas cuyas duraciones difieren menos de ${percent(width)} comparten un ` +
    "triángulo.",
  "runoff-reach-unusable": (id) =>
    `El tramo ${id} requiere longitud y pendiente mayores que cero y un área no negativa.`,
  "runoff-not-a-tree": (ids) => `Estos tramos repiten su id o no llegan a una salida: ${someOf(ids)}.`,
  "runoff-no-area": () => "Ningún tramo tiene área de aportación.",
  "runoff-reach-unknown": (id) => `La tabla no tiene el tramo "${id}".`,
  "runoff-too-many-hydrographs": (count, most) =>
    `Se dan hidrogramas de ${most} tramos como máximo, no de ${figure(count)}. Indique en --hydrographs los que ` +
    "necesita.",
  "runoff-coefficient-needed": (ids) =>
    `Estos tramos no tienen coeficiente de escurrimiento ni cobertura: ${someOf(ids)}. Agréguelos a la tabla o ` +
    "indique --cover o --coefficient. El gasto es proporcional a él, por lo que no se supone ninguno.",
  "runoff-coefficient-given": (used, all) =>
    `--cover o --coefficient solo se aplica a los tramos sin coeficiente propio: ${used} de ${all}.`,
  "runoff-cover-or-coefficient": () => "Indique --cover o --coefficient, no ambos.",
  "runoff-gauge-unknown": (id, gauge, known) =>
    `El tramo ${id} indica la estación "${gauge}", que no está entre las que tienen lluvia utilizable: ` +
    `${someOf(known)}.`,
  "runoff-gauge-column-unused": () => "--hour-depths vale para toda la cuenca, así que no se usa la columna gauge.",
  "runoff-gauges-averaged": (gauges, reaches) =>
    `Se usa el promedio simple de las ${gauges} estaciones en ${reaches} de los tramos. Para interpolar, dé el centroide de cada tramo y la posición de las estaciones (--sites), ambos en grados o ambos en metros.`,
  "runoff-gauges-unplaced": (sites) =>
    `Estas estaciones no tienen posición y quedan fuera de la interpolación: ${someOf(sites)}. Indíquela en --sites.`,
  "runoff-gauges-far": (km) =>
    `Una subcuenca está a ${figure(km, 3)} km de la estación más cercana. Revise las posiciones y que la lluvia sea ` +
    "semejante.",
  "runoff-arf-unreadable": (file) => `${file} no es un resultado JSON de avenida arf.`,
  "runoff-arf-nearest-period": (periods) =>
    `La reducción por área no tiene curva para ${someOf(periods)} años, así que se usa la del periodo de retorno más ` +
    "cercano.",
  "runoff-cunge-needed": () => "--width y --manning son para --routing muskingum-cunge.",
  "runoff-curve-number-needed": () =>
    "--storm-duration y --excess-duration son para los hidrogramas unitarios, que requieren --curve-number o --soil-group.",
  "runoff-flows-needed": () => "--at y --flow-site requieren --flows, los gastos para calibrar.",
  "runoff-at-needed": () =>
    "La tabla tiene varias salidas. Indique con --at el tramo que termina en la estación hidrométrica.",
  "runoff-few-shared-years": (site, gauges, years, fewest) =>
    `La calibración requiere ${fewest} años comunes entre los gastos de ${site} y la lluvia de ${someOf(gauges)}, y ` +
    `hay ${years}. Omita la estación de lluvia más corta o revise que los archivos indiquen los años.`,
  "runoff-not-calibrated": (site, reason) => `${site} no tiene ajuste en los años de la calibración. ${reason}`,
  "runoff-years-unmatched": () =>
    "--hour-depths no tiene años, así que se usa todo el registro de gastos, aunque la lluvia puede ser de otros años.",
  "runoff-flood-out-of-reach": (site, period, observed, nearest) =>
    `Ningún coeficiente entre 0 y 1 da el gasto de ${figure(period)} años de ${figure(observed)} m³/s en ${site}; lo ` +
    `más cercano es ${figure(nearest)}. Revise --at, --ratio y las unidades, u omita ese periodo.`,
  "runoff-calibrated": (site, years) =>
    `Los coeficientes se calibraron con ${years} años de ${site}, tomados como escurrimiento directo. Los factores de las avenidas raras provienen de extrapolar ese registro y se aplican a todos los tramos.`,
  "runoff-factor-doubtful": (period, factor) =>
    `La calibración multiplica los coeficientes de ${figure(period)} años por ${figure(factor, 3)}. Revise el tramo ` +
    "de la estación, las unidades, --ratio y si alguna presa regula el río.",

  "coefficients-interpolated": (periods) =>
    `Los coeficientes de escurrimiento no están tabulados para ${someOf(periods)} años y se interpolaron en el ` +
    `logaritmo del periodo de retorno.`,
  "coefficients-held": (periods) =>
    `Los coeficientes de escurrimiento no abarcan ${someOf(periods)} años, así que se mantuvieron los del periodo de ` +
    `retorno más cercano. Como crecen con el periodo, más allá del mayor los gastos pueden quedar bajos.`,
  "coefficients-channel-slope": (count) =>
    `En ${count} de los tramos el coeficiente de escurrimiento se eligió con la pendiente del cauce, a falta de ` +
    `pendiente_terreno. Las laderas suelen ser más empinadas que su cauce, por lo que puede quedar bajo.`,
  "runoff-calibration-capped": (period) =>
    `Desde los ${figure(period)} años, la combinación de la estación supera lo que daría toda la lluvia de diseño. ` +
    "Ahí los coeficientes se quedan en 1, y las avenidas son menores que las de la estación.",
};
