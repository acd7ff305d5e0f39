/** The HTTP service, for `deno serve -A server.ts`. Under `deno run` it is the same as `avenida serve`. */
import "./ts/host/kernels.ts";
import { analyses } from "./ts/analyses/mod.ts";
import { main } from "./ts/cli/main.ts";
import { createApp } from "./ts/http/app.ts";

const START_MS = 1000;

function listenAlone(event: Event): void {
  event.preventDefault();
  main(analyses, ["serve", ...Deno.args]);
}

// Nothing tells a module which of the two commands runs it, but only under `deno run` is it idle from the start.
if (import.meta.main) {
  addEventListener("beforeunload", listenAlone, { once: true });
  Deno.unrefTimer(setTimeout(() => removeEventListener("beforeunload", listenAlone), START_MS));
}

export default { fetch: createApp(analyses).fetch };
