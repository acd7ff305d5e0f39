import type * as en from "../en/runoff-view.ts";

export const notices: typeof en.notices = {};

export const text: typeof en.text = {};
