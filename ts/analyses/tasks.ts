/** Every task that a thread of the pool may be asked for, by its name. Each is imported when it is first needed. */
import type { Task } from "../core/batch.ts";

export type Tasks = Record<string, () => Promise<Task>>;

export const tasks: Tasks = {
  "site-gauges": async () => (await import("../site/analyse.ts")).gaugeTask,
};
