import "../../ts/host/kernels.ts";
import { analyses } from "../../ts/analyses/mod.ts";
import { createApp } from "../../ts/http/app.ts";
import { assert } from "../support/assert.ts";
import { projectFile } from "../support/run.ts";

const study = new File(['version = 1\nresamples = 50\nsite.files = "examples/study/made-up-flows.csv"'], "s.toml");
const flows = new File([projectFile("examples/study/made-up-flows.csv").bytes], "made-up-flows.csv");

async function post(files, simulatedValues = 1e10) {
  const limits = { bodyBytes: 1e6, files: 10, simulatedValues };
  const body = new FormData();
  for (const file of files) body.append("files", file);
  const response = await createApp(analyses, limits).request("/v1/study", { method: "POST", body });
  return { status: response.status, text: await response.text() };
}

Deno.test("a request brings its own files, and none is opened on the server", async () => {
  const { status, text } = await post([flows, study]);
  assert.equal(status, 200, text);
  assert.equal(JSON.parse(text).routes[0].route, "site");
  assert.match((await post([study])).text, /study-file-missing/);
});

Deno.test("the limit of work refuses the study, not one route", async () => {
  const { status, text } = await post([study, flows], 10);
  assert.ok([413, 422].includes(status), text);
  assert.doesNotMatch(text, /study-no-route/);
});
