export const notices = {
  "service-busy": (): string => "The service's queue is full. Try again in a few seconds.",
  "service-closing": (): string => "The service is shutting down. Try again when it is back.",
  "time-over-limit": (seconds: number): string =>
    `The analysis was stopped at this service's limit of ${seconds} s. Ask for less, or use the command line.`,
  "expansion-over-limit": (file: string, megabytes: number): string =>
    `With ${file}, the request's archives and rasters expand past this service's limit of ${megabytes} MB. ` +
    "Clip or split them, or use the command line.",
  "request-stalled": (seconds: number): string => `The upload stopped or fell behind for ${seconds} s. Send it again.`,
  "request-cut-short": (): string => "The connection closed before the request was answered.",
  "token-needed": (): string => 'This service needs its token, in the header "Authorization: Bearer TOKEN".',
  "token-twice": (): string => "Give --token-file or --token-env, not both.",
  "token-unset": (variable: string): string =>
    `The variable ${variable} is not set, or cannot be read. Under Deno it needs --allow-env=${variable}.`,
  "token-unusable": (source: string, least: number): string =>
    `The token in ${source} must have at least ${least} ASCII characters and no spaces. ` +
    "Make one with: openssl rand -hex 32",
  "origin-wrong": (found: string): string =>
    `--cors cannot be ${found}: it takes origins without a path, such as https://example.org, or * for all.`,
};

export const text = {
  open: (host: string): string =>
    `Warning: anyone who can reach ${host} can use this service. Require a token with --token-file or --token-env.`,
  closing: (seconds: number): string => `Shutting down. Running analyses have ${seconds} s to end.`,
};
