/** What each worker of the command line's pool runs. */
import "../host/kernels.ts";
import { tasks } from "../analyses/tasks.ts";
import { takeOrders } from "../host/pool-worker.ts";

takeOrders(tasks);
