/** The HTTP service, for `deno serve -A server.ts`. Under `deno run` it is the same as `avenida serve`. */
import "./ts/host/kernels.ts";
import { analyses } from "./ts/analyses/mod.ts";
import { main } from "./ts/cli/main.ts";
import { print } from "./ts/host/io.ts";
import { createApp } from "./ts/http/app.ts";
import { catalogue } from "./ts/messages/mod.ts";

// Nothing tells a module which of the two commands runs it, but only under `deno run` does the process fall idle.
if (import.meta.main) addEventListener("beforeunload", takeOver, { once: true });

function takeOver(event: Event): void {
  event.preventDefault();
  main(analyses, ["serve", ...Deno.args]);
}

export default {
  fetch: createApp(analyses).fetch,
  onListen({ hostname, port }: Deno.NetAddr): void {
    removeEventListener("beforeunload", takeOver);
    print("stderr", `${catalogue("en").frontend.listening(`http://${hostname}:${port}`)}\n`);
  },
};
