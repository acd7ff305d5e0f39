/** The rasteriser and its font, from their packages. A bundle holds them in place of this module: scripts/bundling.ts. */
async function packageFile(url: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetch(url)).arrayBuffer());
}

export const rasteriser: Uint8Array = await packageFile(import.meta.resolve("@resvg/resvg-wasm/index_bg.wasm"));
export const font: Uint8Array = await packageFile(
  import.meta.resolve("@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf"),
);
