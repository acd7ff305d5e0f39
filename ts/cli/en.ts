import { hint } from "../analyses/shared/en.ts";
import { cause } from "../host/en.ts";
import type { SystemFault } from "../host/io.ts";

export const notices = {
  "command-unknown": (typed: string, commands: string[], meant?: string): string =>
    `There is no command ${typed}.${hint(meant)} The commands are ${commands.join(", ")}; see avenida --help.`,
  "argument-unexpected": (command: string, found: string): string =>
    `${command} takes only options, but found ${found}. See avenida ${command} --help.`,
  "stdin-twice": (): string => "Standard input (-) can stand for only one file.",
  "input-over-limit": (path: string, mebibytes: number): string =>
    `"${path}" is larger than the limit of ${mebibytes} MiB. Split it, or keep only the part you need.`,
  "cannot-listen": (address: string, fault: SystemFault): string => `Cannot listen on ${address}: ${cause(fault)}.`,
  "token-twice": (): string => "Give --token-file or --token-env, not both.",
  "token-unset": (variable: string): string =>
    `The variable ${variable} is not set, or cannot be read. Under Deno it needs --allow-env=${variable}.`,
  "token-unusable": (source: string, least: number): string =>
    `The token in ${source} must have at least ${least} ASCII characters and no spaces. ` +
    "Make one with: openssl rand -hex 32",
  "origin-wrong": (found: string): string =>
    `--cors cannot be ${found}: it takes origins without a path, such as https://example.org, or * for all.`,
  "study-starter-exists": (path: string): string =>
    `"${path}" already exists, and was left as it is. Give another name: avenida study --init other.toml`,
  "office-needs-out": (): string => "--docx and --xlsx write their files in the folder of --out. Give one.",
};

export const text = {
  working: "Working:",
  pasteNow: "Paste the data, then press Ctrl-D on an empty line (on Windows, Ctrl-Z and Enter).",
  written: (folder: string, names: string[]): string => `Written in ${folder}: ${names.join(", ")}`,
  saved: (flag: string, path: string): string => `Written for ${flag}: ${path}`,
  listening: (url: string): string => `Listening on ${url} (described at /v1/openapi.json)`,
  open: (host: string): string =>
    `Warning: anyone who can reach ${host} can use this service. Require a token with --token-file or --token-env.`,
  closing: (seconds: number): string => `Shutting down. Running analyses have ${seconds} s to end.`,
  started: (path: string): string => `Wrote ${path}. Fill it in, then run: avenida study ${path} --out report`,
  defect: "This is a defect in Avenida, not in your data. Please report it with the command and these lines.",
  help: {
    usage: "Usage",
    commandWord: "COMMAND",
    optionsWord: "OPTIONS",
    commands: "Commands",
    input: "Input",
    options: "Options",
    commonOptions: "Options of every analysis",
    example: "Example",
    exampleArguments: "peaks.csv --periods 10,100,1000 --out report",
    more: "Run avenida COMMAND --help for a command's options. En español: avenida --help --lang es",
    stdin: "Use - for standard input.",
    choices: (choices: readonly string[]): string => `Values: ${choices.join(", ")}.`,
    default: (value: string): string => `Default: ${value}.`,
    serveTitle: "Serve the analyses over HTTP",
    serveDescription: "POST /v1/ANALYSIS takes JSON or a multipart form, with the command's option names, and " +
      "returns the command's JSON. GET /v1/openapi.json describes every route, and / is the web page.",
  },
  flags: {
    format: "What to print: a summary, the whole result, or its main table.",
    out: "Also write report.html, result.json and the tables as CSV in this folder.",
    docx: "With --out, also write the report for Word, as report.docx.",
    xlsx: "With --out, also write the tables for Excel, as tables.xlsx.",
    help: "Show the help of the program or of a command.",
    version: "Show the version.",
    port: "The port; 0 picks a free one.",
    model: "A saved model, for the requests to /v1/estimate that bring none.",
    host: "The address to listen on.",
    tokenFile: "Require the bearer token that this file holds.",
    tokenEnv: "Require the bearer token that this environment variable holds.",
    cors: "The origins whose pages may call the service, or * for all. Default: none.",
    workers: "The analyses that run at once. Default: one fewer than the cores, from 1 to 4.",
    queue: "The further requests that may upload or wait; any more get 503.",
    timeLimit: "The longest that one analysis may run.",
    maxBody: "The largest request.",
    maxExpanded: "The most that a request's archives and rasters may expand to, at 4 bytes a cell.",
    maxWork: "The most work of one request, in millions of simulated values.",
  },
};
