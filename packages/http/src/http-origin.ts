import type { Meta, Origin } from '@trunkline/core';

/** Where one request comes from. Its headers are all its metadata, and its socket paces a stream. */
export function originOf(method: string, uri: string, meta: Meta, remote: string | undefined): Origin {
  return {
    transport: 'http',
    remote,
    meta,
    exclusiveMeta: true,
    selfPaced: true,
    http: { method, uri, status: undefined },
  };
}
