import type { Meta } from '@trunkline/core';
import type { Peer, ProxyTrust } from './proxy-trust.ts';

const LOOPBACK_NAME = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

/** The web pages that may call, as origins such as `https://app.example.com`; `'*'` lets any. */
export type Cors = string | readonly string[];

/** Decides which web pages may call. Since the content type is not checked, this is what holds browsers off. */
export class OriginRule {
  readonly #listed: Set<string>;
  readonly #proxies: ProxyTrust | undefined;

  constructor(cors: Cors = [], proxies?: ProxyTrust) {
    this.#proxies = proxies;
    this.#listed = new Set([cors].flat().map(normalise));
  }

  /** The CORS headers for a request from `origin`, or nothing if it must be refused. */
  admit(origin: string, headers: Meta, peer: Peer): Record<string, string> | undefined {
    const allowed = {
      'access-control-allow-origin': origin,
      'access-control-expose-headers': 'retry-after',
      vary: 'origin',
    };
    if (this.#listed.has(origin)) return { ...allowed, 'access-control-allow-credentials': 'true' };
    if (this.#listed.has('*')) return { ...allowed, 'access-control-allow-origin': '*' };
    return URL.canParse(origin) && this.#isOwn(new URL(origin), headers, peer) ? allowed : undefined;
  }

  /** On loopback only loopback names are the server's own: any other that leads there was pointed at it by a stranger's DNS. */
  #isOwn(page: URL, headers: Meta, peer: Peer): boolean {
    const asPage = (host: string | undefined): URL | null => URL.parse(`${page.protocol}//${host}`);
    const server = asPage(headers.host);
    const [host, scheme] = ['host', 'proto'].map((name) => headers[`x-forwarded-${name}`]?.split(',')[0]?.trim());
    const isForwarded = (host ?? scheme ?? headers['x-forwarded-for']) !== undefined;
    // Such a page can write a proxy's headers, but not `Host`, which then has this server's own port.
    const isRebound = peer.onLoopback && server?.port === `${peer.localPort}` && !LOOPBACK_NAME.test(server.hostname);
    if (isForwarded && !isRebound && this.#proxies?.trusts(peer))
      return page.host === asPage(host ?? headers.host)?.host && !(scheme === 'https' && page.protocol === 'http:');
    if (!peer.onLoopback) return page.host === server?.host;
    return LOOPBACK_NAME.test(page.hostname) && page.port === server?.port;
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
