/** The `serve` command. */
import type { Registry } from "../analyses/analysis.ts";
import { quoted, resolveOptions } from "../analyses/resolve.ts";
import { refuse } from "../core/notice.ts";
import { print, systemFault } from "../host/io.ts";
import { listen } from "../host/listen.ts";
import { createApp, type OwnFiles } from "../http/app.ts";
import { catalogue, type Language } from "../messages/mod.ts";
import { type CommandLine, flagOf } from "./arguments.ts";
import { serveOptions } from "./flags.ts";
import { readInput } from "./inputs.ts";

async function withModel(path: string, lang: Language): Promise<OwnFiles> {
  const { prepareModel } = await import("../analyses/estimate.ts");
  const file = prepareModel(readInput(path, catalogue(lang)));
  return { estimate: () => file };
}

/** Returns once the service listens. */
export async function serve(analyses: Registry, { positionals, given }: CommandLine, lang: Language): Promise<void> {
  if (positionals.length > 0) refuse("argument-unexpected", "serve", quoted(positionals[0]));
  const { host, port, model } = resolveOptions(serveOptions, given, flagOf);
  const address = (port: number): string => `${host.includes(":") ? `[${host}]` : host}:${port}`;
  const app = createApp(analyses, {}, model === undefined ? {} : await withModel(model, lang));
  const bound = await listen(app.fetch, host, port)
    .catch((error) => refuse("cannot-listen", address(port), systemFault(error)));
  print("stderr", `${catalogue(lang).frontend.listening(`http://${address(bound)}`)}\n`);
}
