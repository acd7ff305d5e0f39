export const notices = {};

export const text = {};
