/** A browser hides from the page why a request failed, so this names both likely reasons. */
export function noAnswer(cause?: unknown): Error {
  return new Error("no answer. Is the server running, and does its cors option list this page's origin?", { cause });
}
