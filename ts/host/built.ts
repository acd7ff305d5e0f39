/** Where the build's files are, whether this code runs from source or from the bundle. */

/** The build defines this: its files lie beside its code. */
declare const BUNDLED: true | undefined;

export const isBundled: boolean = typeof BUNDLED !== "undefined";

/** `path` is within dist/. */
export function builtFile(path: string): URL {
  return new URL(`${isBundled ? "." : "../../dist"}/${path}`, import.meta.url);
}
