/** The host hands over compiled modules, because workerd compiles no bytes at run time. */

type KernelName = "statistics" | "terrain" | "terrain-shared";
/** A kernel's functions take and give numbers and pointers, as assembly/ declares them. */
export type Functions = Record<string, (...args: number[]) => number>;
type Loader = (name: KernelName) => WebAssembly.Module;

let loader: Loader | undefined;

/** Says where kernels come from. Each is asked for once, when it is first needed. */
export function provideKernels(load: Loader): void {
  loader = load;
}

export function moduleOf(name: KernelName): WebAssembly.Module {
  if (!loader) throw new Error("No kernel loader: the host must call provideKernels first");
  return loader(name);
}

/** `memory` is for a shared kernel. */
export function instantiate<Exports>(module: WebAssembly.Module, memory?: WebAssembly.Memory): Exports {
  return new WebAssembly.Instance(module, memory && { env: { memory } }).exports as Exports;
}
