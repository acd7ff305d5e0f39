#!/usr/bin/env node
/** The `avenida` command. */
import "./ts/host/kernels.ts";
import { analyses } from "./ts/analyses/mod.ts";
import { main } from "./ts/cli/main.ts";

await main(analyses);
