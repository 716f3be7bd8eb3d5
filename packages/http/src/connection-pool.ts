import { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import type { RequestTarget } from '@trunkline/statuses';
import type { UndiciRequest } from './undici-request.ts';

/** How long one of several servers gets to accept a connection, before its calls go to another. */
const CONNECT_TIMEOUT = 10_000;

/** Kept-alive connections to one server, one for each request in flight. */
export interface ConnectionPool {
  dispatch(options: object, request: UndiciRequest): boolean;
  destroy(): Promise<void>;
}

/** A lone server gets as long to connect as the request that needs the connection will wait. */
export async function openPool(
  { origin, socketPath }: RequestTarget,
  tls: ConnectionOptions | undefined,
  hasFallback: boolean | undefined,
): Promise<ConnectionPool> {
  // Bun gives a stub for the bare name.
  const { Pool, buildConnector } = await import('undici/index.js');
  const connector = buildConnector({ timeout: hasFallback ? CONNECT_TIMEOUT : 0, socketPath, ...tls });
  let dispatching: UndiciRequest | undefined;
  const pool = new Pool(origin, {
    connect(options, done) {
      const socket: unknown = connector(options, done);
      if (dispatching && socket instanceof Socket) dispatching.connecting = socket;
    },
  });
  return {
    dispatch(options: Parameters<typeof pool.dispatch>[0], request) {
      dispatching = request;
      const hasRoom = pool.dispatch(options, request);
      dispatching = undefined;
      return hasRoom;
    },
    destroy: () => pool.destroy(),
  };
}
