export type Handler = (request: Request) => Response | Promise<Response>;

/** Starts an HTTP server under Deno or Node, and gives its port: the system picks one when asked for 0. */
export async function listen(fetch: Handler, hostname: string, port: number): Promise<number> {
  if ("Deno" in globalThis) return Deno.serve({ hostname, port, onListen() {} }, (request) => fetch(request)).addr.port;
  const { serve } = await import("@hono/node-server");
  return await new Promise((resolve, reject) => {
    serve({ fetch: (request) => fetch(request), hostname, port }, (address) => resolve(address.port)).on(
      "error",
      reject,
    );
  });
}
