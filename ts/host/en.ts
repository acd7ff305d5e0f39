import type { SystemFault } from "./io.ts";

const FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "it is protected, or open in another program",
  EBUSY: "it is open in another program",
  EISDIR: "it is a folder; name the files in it",
  ENOTDIR: "the path names a file where a folder is needed",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
  EADDRINUSE: "the port is in use; choose another with --port",
  EADDRNOTAVAIL: "the address is not this machine's; check --host",
};
export const cause = ({ code, message }: SystemFault): string => FAULTS[code] ?? message;

export const notices = {
  "input-unreadable": (path: string, fault: SystemFault): string => `Cannot read "${path}": ${cause(fault)}.`,
  "output-unwritable": (path: string, fault: SystemFault): string => `Cannot write to "${path}": ${cause(fault)}.`,
  "no-temporary-room": (folder: string, fault: SystemFault): string =>
    `A batch this large waits in a temporary file, and "${folder}" cannot hold it: ${cause(fault)}. ` +
    "Name another folder in the environment variable TMPDIR (TEMP on Windows).",
  "output-not-a-file": (path: string): string =>
    `"${path}" exists and is not a file. Move it, or write somewhere else.`,
  "output-over-input": (path: string, input: string): string =>
    `Writing "${path}" would replace the input "${input}". Write somewhere else.`,
  "output-twice": (path: string, other: string): string =>
    `"${path}" is in the way of another output, "${other}". Give it another name.`,
  "output-needs-name": (path: string): string => `Cannot save as "${path}". Give the name of a file.`,
};
