/** What ties a reply to its request. */
export type Id = string | number | null;

/** A call's arguments, by position or by name. */
export type Params = readonly unknown[] | object;

/** Text that travels beside a call, such as a token or a trace id. Keys are lower case. */
export type Meta = Record<string, string>;

/** A message as it is on the wire. Bytes of JSON are UTF-8. */
export type Body = string | Uint8Array;

/** What a caller may ask of a broker. Other transports ignore it. */
export interface Delivery {
  /** Higher ones are handed out first, by a queue that has priorities. */
  priority?: number | undefined;
  /** The message's id in the broker, for handlers that drop duplicates. */
  messageId?: string | undefined;
  /** How many milliseconds the message may wait in its queue. */
  ttl?: number | undefined;
}

/** A request object as it travels, with any members that its sender added. It has no `id` if it is a notification. */
export interface RpcRequest {
  method: string;
  params?: Params | undefined;
  id?: Id | undefined;
  [member: string]: unknown;
}

export const CANCEL = '$/cancelRequest';
export const ITEM = '$/item';
export const MORE = '$/more';
export const BEAT = '$/beat';
export const PULL = '$/pull';
export const CHUNK = '$/chunk';
/** Goes before the name of a method that is called with an upload, so that a server which knows none does not run it. */
export const WITH_UPLOAD = '$/upload/';
export const PING = '$/ping';
/** The member that asks for rich values, and says which to restore. */
export const VALUES = '$values';
/** The member that says how many milliseconds the caller will still wait. */
export const TIME_LEFT = '$timeLeft';
/** The member that makes a stream a subscription. */
export const SUBSCRIBE = '$subscribe';
/** The member by which a reply shows that its server knew of the upload. */
export const UPLOAD = '$upload';
/** The member that holds what a stream's generator returned. */
export const RETURN = '$return';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return typeof value === 'object' && value !== null && 'toJSON' in value && typeof value.toJSON === 'function';
}

/** A number from the wire, which a user's `json` may have read as a BigInt or an object. NaN if it is none; it never throws. */
export function numberFrom(value: unknown): number {
  try {
    return value === null ? Number.NaN : Number(value);
  } catch {
    return Number.NaN;
  }
}

/** Whether a server sends messages with this method ahead of a call's reply. */
export function isAboutCall(method: unknown): boolean {
  return method === ITEM || method === BEAT || method === PULL;
}

/** Whether a message is meant for the side that made a call: a reply, a batch of replies or a part of a stream. */
export function isForCaller(message: unknown): boolean {
  const first: unknown = Array.isArray(message) ? message[0] : message;
  if (!isRecord(first)) return false;
  if (first.method !== undefined) return isAboutCall(first.method);
  return 'result' in first || 'error' in first;
}

/** Throws if no request can be made of these. */
export function checkCall(method: unknown, params: unknown): asserts params is Params | undefined | null {
  if (typeof method !== 'string') throw new TypeError('A method name must be a string');
  if (params !== undefined && typeof params !== 'object')
    throw new TypeError(`The params of "${method}" must be an array or an object, not a ${typeof params}`);
}

/** A reply's id as the pending table has it. A user's `json` may read numbers as BigInts or as objects. */
export function idIn({ id }: Record<string, unknown>): unknown {
  return typeof id === 'bigint' || (isRecord(id) && Object.getPrototypeOf(id)?.constructor !== Object)
    ? numberFrom(id)
    : id;
}

/** In a longer message than this, the envelope hardly counts. */
export const SMALL = 1024;
