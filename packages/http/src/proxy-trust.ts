import { BlockList, isIP } from 'node:net';
import type { Meta } from '@trunkline/core';

/**
 * The proxies whose `X-Forwarded-*` headers are believed: their addresses and ranges, such as `'10.0.0.0/8'`, `'loopback'`
 * and `'private'`, or how many stand in front of the server. `true` is one.
 */
export type TrustProxy = boolean | number | string | readonly string[];

/** The other end of the connection that a request came on. */
export interface Peer {
  /** `host:port`, if it has one. */
  readonly remote: string | undefined;
  readonly onLoopback: boolean;
  readonly onUnixSocket?: boolean;
  readonly localPort?: number | undefined;
}

const RANGES = new Map([
  ['loopback', ['127.0.0.0/8', '::1']],
  ['private', ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7']],
]);

/** Tells what trusted proxies said of a request from what its caller made up. */
export class ProxyTrust {
  readonly #hops: number = Infinity;
  readonly #listed: BlockList | undefined;

  constructor(trusted: TrustProxy) {
    if (typeof trusted === 'string' || typeof trusted === 'object') {
      this.#listed = new BlockList();
      for (const entry of [trusted].flat()) for (const range of RANGES.get(entry) ?? [entry]) add(this.#listed, range);
    } else {
      this.#hops = Number(trusted);
      if (!Number.isInteger(this.#hops) || this.#hops < 0) throw unusable(trusted);
    }
  }

  /** Whether the request came straight from a trusted proxy. One on a Unix socket counts as being on loopback. */
  trusts(peer: Peer): boolean {
    return this.#trusts(peer.onUnixSocket ? '127.0.0.1' : addressIn(peer.remote ?? ''), 0);
  }

  /** Each proxy appends the address that it was called from, so the list is read backwards until one is no trusted proxy. */
  remoteOf(peer: Peer, headers: Meta): string | undefined {
    let { remote } = peer;
    if (!this.trusts(peer)) return remote;
    for (const [hop, entry] of (headers['x-forwarded-for']?.split(',') ?? []).reverse().entries()) {
      const address = addressIn(entry.trim());
      if (!address) break;
      // In brackets, so that its last group is not taken for a port.
      remote = address.includes(':') ? `[${address}]` : address;
      if (!this.#trusts(address, hop + 1)) break;
    }
    return remote;
  }

  #trusts(address: string | undefined, hop: number): boolean {
    if (!this.#listed) return hop < this.#hops;
    return address !== undefined && this.#listed.check(address, familyOf(address));
  }
}

/** An IP address, less any brackets and port. */
function addressIn(text: string): string | undefined {
  const [, bracketed, v4] = /^(?:\[(.*)\]|([\d.]+))(?::\d+)?$/.exec(text) ?? [];
  const address = (bracketed ?? v4 ?? text).replace(/^::ffff:(?=\d+\.)/i, '');
  return isIP(address) ? address : undefined;
}

function add(list: BlockList, range: string): void {
  const [, address = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  const most = isIP(address) === 4 ? 32 : 128;
  if (!isIP(address) || Number(bits) > most) throw unusable(range);
  list.addSubnet(address, Number(bits ?? most), familyOf(address));
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return address.includes(':') ? 'ipv6' : 'ipv4';
}

function unusable(value: unknown): TypeError {
  const expected = 'an IP address, a range such as 10.0.0.0/8, "loopback", "private" or a number of proxies';
  return new TypeError(`Cannot use ${JSON.stringify(value)} in trustProxy: expected ${expected}`);
}
