import { listen } from "../../ts/host/listen.ts";
import { createService } from "../../ts/http/service.ts";
import { assert } from "../support/assert.ts";
import { analyses } from "./unruly.ts";

const SETTINGS = {
  workers: 1,
  queue: 1,
  timeLimitSeconds: 600,
  bodyBytes: 5000,
  expandedMegabytes: 1,
  simulatedValues: 1e9,
  entry: new URL("test-thread.ts", import.meta.url),
};
const BODY = JSON.stringify({ files: [{ text: "a" }] });

function serviceTest(name, settings, fn) {
  Deno.test(name, async () => {
    const service = createService(analyses, { ...SETTINGS, ...settings });
    const get = (path, init) => service.fetch(new Request(`http://localhost${path}`, init));
    const post = (analysis, { headers, ...init } = {}) =>
      get(`/v1/${analysis}`, {
        method: "POST",
        body: BODY,
        headers: { "content-type": "application/json", ...headers },
        ...init,
      });
    try {
      await fn({ service, get, post });
    } finally {
      await service.close();
    }
  });
}

async function outcome(pending) {
  const response = await pending;
  return [response.status, (await response.json()).code];
}

const OK = [200, undefined];
const settle = () => new Promise((resolve) => setTimeout(resolve, 30));
const stream = (pull) => new ReadableStream({ pull }, { highWaterMark: 0 });
const unreadable = () => stream(() => assert.fail("the body was read"));

serviceTest("a full queue refuses unread, and clients that leave free their places", {}, async ({ get, post }) => {
  assert.deepEqual(await outcome(post("tally")), OK);
  const clients = [new AbortController(), new AbortController()];
  const [running, queued] = clients.map(({ signal }) => post("endless", { signal }));
  await settle();
  const refused = await post("tally", { body: unreadable() });
  assert.equal(refused.headers.get("retry-after"), "2");
  assert.deepEqual(await outcome(refused), [503, "service-busy"]);
  assert.deepEqual(await outcome(get("/healthz")), OK);
  clients[1].abort();
  await queued;
  const next = post("tally");
  clients[0].abort();
  await running;
  assert.deepEqual(await outcome(next), OK);
});

serviceTest("the time limit ends a run", { timeLimitSeconds: 0.2 }, async ({ post }) => {
  assert.deepEqual(await outcome(post("endless")), [422, "time-over-limit"]);
});

serviceTest("a thread that dies is replaced", {}, async ({ post }) => {
  const outcomes = await Promise.all([outcome(post("fatal")), outcome(post("tally"))]);
  assert.deepEqual(outcomes, [[500, "service-defect"], OK]);
});

serviceTest(
  "large, stalled and trickled uploads lose their place",
  { queue: 0, stallSeconds: 0.1 },
  async ({ post }) => {
    const declared = post("tally", { body: unreadable(), headers: { "content-length": "5001" } });
    assert.deepEqual(await outcome(declared), [413, "request-over-limit"]);
    const endless = stream((queue) => queue.enqueue(new Uint8Array(1000)));
    assert.deepEqual(await outcome(post("tally", { body: endless })), [413, "request-over-limit"]);
    const trickle = stream(async (queue) => queue.enqueue(await settle() ?? new Uint8Array(1)));
    for (const body of [trickle, stream(() => {})]) {
      assert.deepEqual(await outcome(post("tally", { body })), [408, "request-stalled"]);
    }
  },
);

serviceTest("closing lets the running request end, and turns away the rest", {}, async ({ service, post }) => {
  const [running, queued] = [post("tally"), post("tally")].map(outcome);
  await new Promise((resolve) => setTimeout(resolve));
  const closed = service.close();
  assert.deepEqual(await outcome(post("tally")), [503, "service-closing"]);
  assert.deepEqual([await running, await queued], [OK, [503, "service-closing"]]);
  await closed;
});

serviceTest("a client that hangs up stops its run", { bodyBytes: 1e6 }, async ({ service, post }) => {
  const { port, close } = await listen(service.fetch, "127.0.0.1", 0);
  const init = { method: "POST", headers: { "content-type": "application/json" } };
  await assert.rejects(
    fetch(`http://127.0.0.1:${port}/v1/endless`, { ...init, body: BODY.padEnd(2e5), signal: AbortSignal.timeout(400) }),
  );
  assert.deepEqual(await outcome(post("tally")), OK);
  await close();
});

serviceTest("the token guards /v1 only", { token: "sesame", origins: ["https://a.example"] }, async ({ get, post }) => {
  for (const authorization of ["", "Bearer", "Bearer sesam", "Bearer sesame1", "Basic sesame"]) {
    assert.deepEqual(await outcome(post("tally", { headers: { authorization }, body: unreadable() })), [
      401,
      "token-needed",
    ]);
  }
  const headers = { authorization: "bearer sesame" };
  assert.deepEqual(await outcome(post("tally", { headers })), OK);
  assert.deepEqual(await outcome(get("/healthz")), OK);
  const { security, paths } = await (await get("/v1/openapi.json", { headers })).json();
  assert.deepEqual(security, [{ token: [] }]);
  assert.deepEqual(Object.keys(paths["/v1/tally"].post.responses).join(), "200,400,401,408,413,415,422,503");
  for (const [origin, allowed] of [["https://a.example", "https://a.example"], ["https://b.example", null]]) {
    const preflight = await get("/v1/tally", { method: "OPTIONS", headers: { origin } });
    assert.equal(preflight.headers.get("access-control-allow-origin"), allowed);
  }
});

const page = { token: "sesame", pageFolder: new URL("page/", import.meta.url) };
serviceTest("the page is open, has its policy, and is only its own files", page, async ({ get }) => {
  const response = await get("/", { headers: { origin: "https://a.example" } });
  assert.match(await response.text(), /<title>/);
  assert.match(response.headers.get("content-type"), /^text\/html/);
  assert.match(response.headers.get("content-security-policy"), /'wasm-unsafe-eval'.*connect-src 'none'/);
  assert.equal(response.headers.get("access-control-allow-origin"), null);
  for (const path of ["/unruly.ts", "/..%2funruly.ts", "/page/index.html"]) {
    const missing = await get(path);
    assert.equal(missing.headers.get("x-content-type-options"), "nosniff");
    assert.deepEqual(await outcome(missing), [404, "route-unknown"]);
  }
});
