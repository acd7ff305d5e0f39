/** The `serve` command. */
import type { Registry } from "../analyses/analysis.ts";
import { quoted, resolveOptions } from "../analyses/resolve.ts";
import { refuse } from "../core/notice.ts";
import { print, systemFault } from "../host/io.ts";
import { listen } from "../host/listen.ts";
import { createApp } from "../http/app.ts";
import { catalogue, type Language } from "../messages/mod.ts";
import { type CommandLine, flagOf } from "./arguments.ts";
import { serveOptions } from "./flags.ts";

/** Returns once the service listens. */
export async function serve(analyses: Registry, { positionals, given }: CommandLine, lang: Language): Promise<void> {
  if (positionals.length > 0) refuse("argument-unexpected", "serve", quoted(positionals[0]));
  const { host, port } = resolveOptions(serveOptions, given, flagOf);
  const address = (port: number): string => `${host.includes(":") ? `[${host}]` : host}:${port}`;
  const bound = await listen(createApp(analyses).fetch, host, port)
    .catch((error) => refuse("cannot-listen", address(port), systemFault(error)));
  print("stderr", `${catalogue(lang).frontend.listening(`http://${address(bound)}`)}\n`);
}
