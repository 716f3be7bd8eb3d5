const LOOPBACK_NAME = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

/** The web pages that may call, as origins such as `https://app.example.com`; `'*'` lets any. */
export type Cors = string | readonly string[];

/** Decides which web pages may call. Since the content type is not checked, this is what holds browsers off. */
export class OriginRule {
  readonly #listed: Set<string>;

  constructor(cors: Cors = []) {
    this.#listed = new Set([cors].flat().map(normalise));
  }

  /**
   * The CORS headers for a request from `origin`, or nothing if it must be refused. On loopback only loopback names are
   * the server's own: any other that leads there has been pointed at it by a stranger's DNS.
   */
  admit(origin: string, host: string | undefined, onLoopback: boolean): Record<string, string> | undefined {
    const allowed = {
      'access-control-allow-origin': origin,
      'access-control-expose-headers': 'retry-after',
      vary: 'origin',
    };
    if (this.#listed.has(origin)) return { ...allowed, 'access-control-allow-credentials': 'true' };
    if (this.#listed.has('*')) return { ...allowed, 'access-control-allow-origin': '*' };
    if (!URL.canParse(origin)) return undefined;
    const page = new URL(origin);
    const own = `${page.protocol}//${host}`;
    if (!URL.canParse(own)) return undefined;
    const server = new URL(own);
    if (!onLoopback) return page.host === server.host ? allowed : undefined;
    return LOOPBACK_NAME.test(page.hostname) && page.port === server.port ? allowed : undefined;
  }
}

export function isLoopback(address: string | undefined): boolean {
  return address !== undefined && /^((::ffff:)?127\.|::1$)/.test(address);
}

function normalise(origin: string): string {
  if (origin === '*') return origin;
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  if (!url?.host)
    throw new TypeError(`Cannot use "${origin}" in cors: expected an origin such as https://app.example.com`);
  return `${url.protocol}//${url.host}`;
}
