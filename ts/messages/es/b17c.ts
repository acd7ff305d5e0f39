import type * as en from "../en/b17c.ts";

export const notices: typeof en.notices = {};

export const text: typeof en.text = {};
