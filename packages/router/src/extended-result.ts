/** A result that reports its own success, as some hosting companies' APIs do. */
export interface ExtendedResult<Data = unknown> {
  extendedResult: { code: 1 | 0; message: string; data: Data };
}

/** Gives `{ extendedResult: { code, message, data } }`. The code is 1 for success, and `data` defaults to `[]`. */
export function extendedResult(ok: boolean, message: string): ExtendedResult<never[]>;
export function extendedResult<Data>(ok: boolean, message: string, data: Data): ExtendedResult<Data>;
export function extendedResult(ok: boolean, message: string, data: unknown = []): ExtendedResult {
  return { extendedResult: { code: ok ? 1 : 0, message, data } };
}
