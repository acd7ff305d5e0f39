import type * as en from "../en/raster.ts";

export const notices: typeof en.notices = {};

export const text: typeof en.text = {};
