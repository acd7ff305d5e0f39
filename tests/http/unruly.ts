/** `tally`, with an analysis that never ends and one that kills its thread. */
import { analyses as tame } from "../cli/tally.ts";

const variant = (name, run) => async () => ({ ...await tame.tally(), name, run });

export const analyses = {
  ...tame,
  endless: variant("endless", (_files, _options, { progress }) => {
    for (;;) progress("working", 0);
  }),
  fatal: variant("fatal", () =>
    new Promise(() =>
      setTimeout(() => {
        throw new Error("fatal on purpose");
      })
    )),
};
