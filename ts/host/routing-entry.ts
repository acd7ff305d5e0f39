/** What the thread that helps to route a DEM runs. */
import { helpRouting, type RoutingOrder } from "../kernel/terrain/passes.ts";
import { joinParent } from "./thread.ts";

const parent = joinParent<RoutingOrder, "over">((order) => {
  helpRouting(order);
  parent.post("over");
  // The parent is busy until the basin is measured. Deno lets a thread free its own memory before then.
  globalThis.close?.();
});
