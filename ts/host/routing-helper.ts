import type { Helper } from "../kernel/terrain/routing.ts";
import { startThread } from "./thread.ts";

const ENTRY = { source: "host/routing-entry.ts", bundled: "routing-thread" };

/** The thread says when its part is over, and is then stopped. The routing does not need it. */
export const routingHelper: Helper = (order) => {
  try {
    const thread = startThread(ENTRY, { message: () => void thread.stop(0), death() {} });
    thread.post(order);
  } catch {
    // Threads are not allowed here, or there is no room for another.
  }
};
