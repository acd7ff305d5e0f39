import type * as en from "../en/terrain.ts";

export const notices: typeof en.notices = {};

export const text: typeof en.text = {};
