import type { Attributes } from '@opentelemetry/api';
import { type Call, type CallContext, ErrorCode, RpcError, TransportError } from '@trunkline/core';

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
  if (url?.protocol.endsWith('+unix:')) return { 'server.address': decodeURIComponent(url.host) };
  if (!url?.hostname) return {};
  const port = Number(url.port) || DEFAULT_PORTS[url.protocol];
  return { 'server.address': url.hostname.replace(/^\[|\]$/g, ''), 'server.port': port };
}

/** From a caller's `host:port`. One that a proxy named has no port. */
export function peerAddress(remote = ''): Attributes {
  const [, v4, address = v4, port] = /^(?:([\d.]+)|\[([\da-f.:]+)\])(?::(\d+))?$/i.exec(remote) ?? [];
  if (!address) return {};
  return port ? { 'network.peer.address': address, 'network.peer.port': Number(port) } : { 'client.address': address };
}

/** For a call that passes through a broker. A client's URL names its queue or exchange. */
export function messagingAttributes({ method, context }: Call, side: 'client' | 'server'): Attributes | undefined {
  if (context.transport !== 'amqp') return undefined;
  const query = side === 'client' ? URL.parse(context.remote?.split(', ')[0] ?? '')?.searchParams : undefined;
  const queue = query?.get('queue') ?? context.queue;
  const exchange = query?.get('exchange');
  const isEvent = exchange && (context.id === undefined || !queue);
  const operation = side === 'client' ? 'send' : 'process';
  return {
    'messaging.system': 'rabbitmq',
    'messaging.operation.type': operation,
    'messaging.operation.name': operation,
    'messaging.destination.name': isEvent ? exchange : queue,
    'messaging.rabbitmq.destination.routing_key': query && (isEvent ? shorten(method) : queue),
  };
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
