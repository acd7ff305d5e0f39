import "../../ts/host/kernels.ts";
import { tasks } from "../../ts/analyses/tasks.ts";
import { takeOrders } from "../../ts/host/pool-worker.ts";
import { gated, squares } from "./test-tasks.ts";

const all = Object.entries({ ...tasks, squares: () => squares });
takeOrders(Object.fromEntries(all.map(([name, load]) => [name, async () => gated(await load())])));
