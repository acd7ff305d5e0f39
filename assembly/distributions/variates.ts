import { normalCdf, normalLogDensity, normalQuantile } from "../math/normal";

/** A distribution without parameters. `logDensity` leaves its first two derivatives in `slope` and `curvature`. */
export abstract class Variate {
  slope: f64 = 0;
  curvature: f64 = 0;

  abstract logDensity(y: f64): f64;
  abstract cdf(y: f64): f64;
  abstract quantile(probability: f64): f64;
}

class GumbelVariate extends Variate {
  logDensity(y: f64): f64 {
    const e = Math.exp(-y);
    this.slope = e - 1;
    this.curvature = -e;
    return -y - e;
  }

  cdf(y: f64): f64 {
    return Math.exp(-Math.exp(-y));
  }

  quantile(probability: f64): f64 {
    return -Math.log(-Math.log(probability));
  }
}

class LogisticVariate extends Variate {
  logDensity(y: f64): f64 {
    const e = Math.exp(-abs(y));
    this.slope = copysign((1 - e) / (1 + e), -y);
    this.curvature = -2 * e / ((1 + e) * (1 + e));
    return -abs(y) - 2 * Math.log1p(e);
  }

  cdf(y: f64): f64 {
    return 1 / (1 + Math.exp(-y));
  }

  quantile(probability: f64): f64 {
    return Math.log(probability / (1 - probability));
  }
}

class NormalVariate extends Variate {
  logDensity(y: f64): f64 {
    this.slope = -y;
    this.curvature = -1;
    return normalLogDensity(y);
  }

  cdf(y: f64): f64 {
    return normalCdf(y);
  }

  quantile(probability: f64): f64 {
    return normalQuantile(probability);
  }
}

class ExponentialVariate extends Variate {
  logDensity(y: f64): f64 {
    this.slope = -1;
    return y < 0 ? -Infinity : -y;
  }

  cdf(y: f64): f64 {
    return y <= 0 ? 0 : -Math.expm1(-y);
  }

  quantile(probability: f64): f64 {
    return -Math.log1p(-probability);
  }
}

export const gumbelVariate: Variate = new GumbelVariate();
export const logisticVariate: Variate = new LogisticVariate();
export const normalVariate: Variate = new NormalVariate();
export const exponentialVariate: Variate = new ExponentialVariate();
