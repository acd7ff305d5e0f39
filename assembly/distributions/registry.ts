import { Distribution } from "./distribution";
import { exponential } from "./exponential";
import { exponential2 } from "./exponential2";
import { gamma } from "./gamma";
import { gev } from "./gev";
import { glo } from "./glo";
import { gpa } from "./gpa";
import { gumbel } from "./gumbel";
import { gumbel2 } from "./gumbel2";
import { kappa } from "./kappa";
import { lognormal } from "./lognormal";
import { lognormal3 } from "./lognormal3";
import { logpearson3 } from "./logpearson3";
import { normal } from "./normal";
import { pearson3 } from "./pearson3";
import { tcev } from "./tcev";
import { wakeby } from "./wakeby";
import { weibull } from "./weibull";

// In the order of ts/kernel/distributions.ts.
const FAMILIES: StaticArray<Distribution> = [
  normal,
  lognormal,
  lognormal3,
  exponential,
  exponential2,
  gamma,
  pearson3,
  logpearson3,
  gumbel,
  gev,
  glo,
  gpa,
  weibull,
  kappa,
  wakeby,
  gumbel2,
  tcev,
];
for (let id = 0; id < FAMILIES.length; id++) FAMILIES[id].id = id;

export const FAMILY_COUNT = FAMILIES.length;

export function family(id: i32): Distribution {
  return FAMILIES[id];
}
