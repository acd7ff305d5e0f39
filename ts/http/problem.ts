/** Errors as RFC 9457 problem details. */
import { type Notice, type NoticeCode, say } from "../core/notice.ts";
import { catalogue, type Language, type Messages } from "../messages/mod.ts";

export type Status = keyof Messages["frontend"]["statuses"];

const STATUSES: Partial<Record<NoticeCode, Status>> = {
  "route-unknown": 404,
  "route-method": 405,
  "request-over-limit": 413,
  "request-type": 415,
  "service-defect": 500,
};

/** `status` is for a notice that has none of its own. */
export function problem(notice: Notice, lang: Language, fallback: Status = 400): Response {
  const status = STATUSES[notice.code] ?? fallback;
  const title = catalogue(lang).frontend.statuses[status];
  const body = { type: "about:blank", title, status, detail: say(notice, lang), code: notice.code };
  const headers = { "content-type": "application/problem+json", "content-language": lang };
  return new Response(`${JSON.stringify(body)}\n`, { status, headers });
}
