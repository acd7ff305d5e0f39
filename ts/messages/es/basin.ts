import type * as en from "../en/basin.ts";

export const notices: typeof en.notices = {};

export const text: typeof en.text = {};
