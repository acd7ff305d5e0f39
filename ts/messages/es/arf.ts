import type * as en from "../en/arf.ts";

export const notices: typeof en.notices = {};

export const text: typeof en.text = {};
