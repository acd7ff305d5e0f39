/** Every analysis, each imported only when it is asked for. */
import type { Registry } from "./analysis.ts";

export const analyses: Registry = {
  site: async () => (await import("./site.ts")).site,
  region: async () => (await import("./region.ts")).region,
  ungauged: async () => (await import("./ungauged.ts")).ungauged,
  maxima: async () => (await import("./maxima.ts")).maxima,
  estimate: async () => (await import("./estimate.ts")).estimate,
  b17c: async () => (await import("./b17c.ts")).b17c,
  bounded: async () => (await import("./bounded.ts")).bounded,
  idf: async () => (await import("./idf.ts")).idf,
  arf: async () => (await import("./arf.ts")).arf,
  basin: async () => (await import("./basin.ts")).basin,
  runoff: async () => (await import("./runoff.ts")).runoff,
  simulate: async () => (await import("./simulate.ts")).simulate,
  study: async () => (await import("./study.ts")).study,
};
