import type { Attributes } from '@opentelemetry/api';
import { type CallContext, ErrorCode, RpcError, TransportError } from '@trunkline/core';

const DEFAULT_PORTS: Record<string, number> = {
  'http:': 80,
  'https:': 443,
  'ws:': 80,
  'wss:': 443,
  'amqp:': 5672,
  'amqps:': 5671,
};

/** What a caller chose can be huge. */
export function shorten(text: string): string {
  return text.slice(0, 200);
}

export function jsonRpcAttributes({ id }: CallContext): Attributes {
  const version = { 'jsonrpc.protocol.version': '2.0' };
  return id === undefined || id === null ? version : { ...version, 'jsonrpc.request.id': shorten(String(id)) };
}

/** From a client's URL. A worker has none, and which of several servers gets a call is decided after the middleware. */
export function serverAddress(remote = ''): Attributes {
  const url = remote.includes(', ') ? null : URL.parse(remote);
  if (url?.protocol === 'unix:') return { 'server.address': url.host + url.pathname };
  if (!url?.hostname) return {};
  const port = Number(url.port) || DEFAULT_PORTS[url.protocol];
  return { 'server.address': url.hostname.replace(/^\[|\]$/g, ''), 'server.port': port };
}

/** From a caller's `host:port`. */
export function peerAddress(remote = ''): Attributes {
  const [, address, port] = /^\[?([\da-f.:]+)\]?:(\d+)$/i.exec(remote) ?? [];
  return address ? { 'network.peer.address': address, 'network.peer.port': Number(port) } : {};
}

/** A server reports the code that its caller gets. A client with no reply has no code, so it reports the kind of error. */
export function errorAttributes(error: unknown, side: 'client' | 'server'): Attributes {
  if (error instanceof RpcError || side === 'server') {
    const code = String(error instanceof RpcError ? error.code : ErrorCode.InternalError);
    return { 'error.type': code, 'rpc.status_code': code };
  }
  if (error instanceof TransportError) return { 'error.type': error.code };
  return { 'error.type': error instanceof Error ? error.name : '_OTHER' };
}
