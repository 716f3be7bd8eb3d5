import type { Meta, Origin } from '@trunkline/core';
import { TIMEOUT_HEADER } from '@trunkline/statuses';

/** Where one request comes from. Its headers are all its metadata, and its socket paces a stream. */
export function originOf(method: string, uri: string, headers: Meta, remote: string | undefined): Origin {
  const timeout = headers[TIMEOUT_HEADER];
  return {
    transport: 'http',
    remote,
    meta: timeout === undefined ? headers : withoutTimeout(headers),
    timeLeft: timeout ? Number(timeout) : undefined,
    exclusiveMeta: true,
    selfPaced: true,
    http: { method, uri, status: undefined },
  };
}

function withoutTimeout(headers: Meta): Meta {
  const meta: Meta = {};
  for (const name in headers) if (name !== TIMEOUT_HEADER) meta[name] = headers[name] ?? '';
  return meta;
}
