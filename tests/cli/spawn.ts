import { projectPath } from "../support/data.ts";

const NO_LOCALE = { LC_ALL: "", LC_MESSAGES: "", LANG: "", NO_COLOR: "1" };

export const TALLY = [Deno.execPath(), "run", "-A", projectPath("tests/cli/tally.ts")];

export function start([program, ...first], args, { cwd, env, stdin } = {}) {
  const streams = { stdin: stdin === undefined ? "null" : "piped", stdout: "piped", stderr: "piped" };
  return new Deno.Command(program, { args: [...first, ...args], cwd, env: { ...NO_LOCALE, ...env }, ...streams })
    .spawn();
}

export async function run(command, args, options = {}) {
  const child = start(command, args, options);
  if (options.stdin !== undefined) await new Blob([options.stdin]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await child.output();
  return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
}

/** A test in a folder of its own, which starts with `files`. */
export function folderTest(name, files, fn) {
  Deno.test(name, async () => {
    const folder = Deno.makeTempDirSync();
    try {
      for (const [path, text] of Object.entries(files)) {
        Deno.mkdirSync(`${folder}/${path.replace(/[^/]*$/, "")}`, { recursive: true });
        Deno.writeTextFileSync(`${folder}/${path}`, text);
      }
      await fn(folder);
    } finally {
      Deno.removeSync(folder, { recursive: true });
    }
  });
}

/** Runs `fn` with the address of a service on a free loopback port, then stops that process. */
export async function withService(command, args, fn, options) {
  const child = start(command, args, options);
  const reader = child.stderr.pipeThrough(new TextDecoderStream()).getReader();
  const deadline = setTimeout(() => child.kill("SIGKILL"), 30_000);
  try {
    let said = "";
    while (!/http:\S+\s/.test(said)) {
      const { done, value } = await reader.read();
      if (done) throw new Error(`The service did not start: ${said}`);
      said += value;
    }
    await fn(said.match(/http:\S+/)[0]);
  } finally {
    child.kill();
    await Promise.all([child.status, reader.cancel(), child.stdout.cancel()]);
    clearTimeout(deadline);
  }
  if ((await child.status).signal === "SIGKILL") throw new Error("The service did not stop when asked");
}
