import { readFile } from 'node:fs/promises';
import { Socket } from 'node:net';
import { unescape as decode } from 'node:querystring';
import { hidePassword, messageOf } from '@trunkline/core';
import { type ChannelModel, connect, type SocketOptions, credentials as sasl } from 'amqplib';
import type { AmqpCredentials, Broker } from './address.ts';
import { BrokerFault, explain } from './faults.ts';
import { uriParameters } from './uri-parameters.ts';

export interface Dialled {
  readonly url: URL;
  readonly model: ChannelModel;
}

/** Connects to the first node that answers. `signal` destroys the socket, also after this has resolved. */
export async function dial(broker: Broker, name: string, signal: AbortSignal): Promise<Dialled> {
  const faults: BrokerFault[] = [];
  for (const url of broker.urls) {
    try {
      return { url, model: await dialNode(url, broker, name, signal) };
    } catch (cause) {
      signal.throwIfAborted();
      const fault = explain(cause);
      if (fault.permanent || broker.urls.length === 1) throw fault;
      faults.push(fault);
    }
  }
  const reasons = faults.map(({ message }, at) => `${hidePassword(`${broker.urls[at]}`)}: ${message}`);
  const kind = faults.some(({ refused }) => refused) ? 'refusal' : 'outage';
  throw new BrokerFault(`no broker answered. ${reasons.join('; ')}`, new AggregateError(faults), kind);
}

async function dialNode(url: URL, broker: Broker, name: string, signal: AbortSignal): Promise<ChannelModel> {
  const { tuning, connectionTimeout, mechanisms, tlsFiles, tls } = uriParameters(url);
  const { username, password } = await loginFor(url, broker);
  // Read for each connection, so that a renewed certificate is taken up.
  const files = Object.fromEntries(
    await Promise.all(tlsFiles.map(async ([option, path]) => [option, await read(path)])),
  );
  const target = Object.assign(new URL(url), { search: `${tuning}` }).href;
  const settings: SocketOptions & { signal: AbortSignal } = {
    ...tls,
    ...files,
    ...broker.tls,
    noDelay: true,
    timeout: connectionTimeout,
    signal,
  };
  let unoffered: unknown;
  for (const mechanism of mechanisms) {
    signal.throwIfAborted();
    try {
      const credentials = sasl[mechanism](username, password);
      return coalesceWrites(
        await connect(target, { ...settings, credentials, clientProperties: { connection_name: name } }),
      );
    } catch (cause) {
      if (!messageOf(cause).startsWith('SASL mechanism')) throw cause;
      unoffered = cause;
    }
  }
  throw unoffered;
}

async function loginFor({ username, password }: URL, { credentials }: Broker): Promise<AmqpCredentials> {
  if (credentials === undefined) {
    // amqplib reads a URL's escapes as Latin-1, which spoils a password that is not ASCII.
    if (username || password) return { username: decode(username), password: decode(password) };
    return { username: 'guest', password: 'guest' };
  }
  try {
    const login = typeof credentials === 'function' ? await credentials() : credentials;
    if (typeof login?.username === 'string' && typeof login.password === 'string') return login;
    throw new TypeError('it must give { username, password }, both strings');
  } catch (cause) {
    throw new BrokerFault(`the credentials option failed: ${messageOf(cause)}`, cause, 'permanent');
  }
}

function read(path: string): Promise<Buffer> {
  return readFile(path).catch((cause) => {
    throw new BrokerFault(`a file that the URL names cannot be read: ${messageOf(cause)}`, cause, 'permanent');
  });
}

/** amqplib makes a system call for each message. This makes one for all the messages of a tick. */
function coalesceWrites(model: ChannelModel): ChannelModel {
  const { connection } = model;
  if (!('stream' in connection && connection.stream instanceof Socket)) return model;
  const socket = connection.stream;
  const write = socket.write.bind(socket);
  const uncork = (): void => socket.uncork();
  socket.write = (frames: Uint8Array | string): boolean => {
    if (socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(uncork);
    }
    return write(frames);
  };
  return model;
}
