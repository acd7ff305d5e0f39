import { catalogue, type Language, type Messages } from "../messages/mod.ts";

type Notices = Messages["notices"];
export type NoticeCode = keyof Notices;

/** Something to tell the user, as plain data that can cross threads and be said in either language. */
export interface Notice {
  code: NoticeCode;
  args: unknown[];
  site?: string;
}

/** A notice as results carry it. Programs rely on `code`; people read `message`. */
export interface Warning {
  code: string;
  message: string;
  site?: string;
}

export function notice<Code extends NoticeCode>(code: Code, ...args: Parameters<Notices[Code]>): Notice {
  return { code, args };
}

export function say({ code, args }: Notice, lang: Language): string {
  return (catalogue(lang).notices[code] as (...args: unknown[]) => string)(...args);
}

export function toWarning(item: Notice, lang: Language, site: string | undefined = item.site): Warning {
  return { code: item.code, message: say(item, lang), ...(site === undefined ? {} : { site }) };
}

/** A fault of the input or of the options, never of the program. `message` is in English. */
export class InputError extends Error {
  override name = "InputError";
  readonly code: string;

  constructor(readonly notice: Notice) {
    super(say(notice, "en"));
    this.code = notice.code;
  }
}

export function refuse<Code extends NoticeCode>(code: Code, ...args: Parameters<Notices[Code]>): never {
  throw new InputError(notice(code, ...args));
}
