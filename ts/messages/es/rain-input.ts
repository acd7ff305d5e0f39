import type * as en from "../en/rain-input.ts";

export const notices: typeof en.notices = {};

export const text: typeof en.text = {};
