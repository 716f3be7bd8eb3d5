/** The JSON-RPC specification's five codes, and Trunkline's three. */
export const ErrorCode = {
  ParseError: -32700,
  InvalidRequest: -32600,
  MethodNotFound: -32601,
  InvalidParams: -32602,
  InternalError: -32603,
  Unauthorised: -32001,
  Busy: -32009,
  Cancelled: -32800,
} as const;

const BRAND = Symbol.for('trunkline.RpcError');

/** An error that is meant for the caller. Thrown in a handler, it arrives with the same code, message and data. */
export class RpcError<Data = unknown> extends Error {
  override name = 'RpcError';
  readonly code: number;
  declare readonly data?: Data;
  /** On a client: the method that was called. */
  declare readonly method?: string;
  /** False if the server refused the call before it ran, so that it is safe to send again. Absent if it did not say. */
  declare readonly ran?: boolean;
  /** @internal Whether the server that refused the call takes no more on this connection. */
  declare readonly closing?: boolean;
  /** @internal Whether the method declares it. A server says so only to a request that has `declared: true`. */
  declare readonly declared?: boolean;

  constructor(code: number, message: string, data?: Data) {
    super(message);
    this.code = code;
    if (data !== undefined) this.data = data;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** The error object as it goes on the wire. */
  toJSON(): { code: number; message: string; data?: Data } {
    return { code: this.code, message: this.message, data: this.data };
  }

  /** `instanceof RpcError` holds across installed copies of Trunkline. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every RpcError
    const { prototype } = this;
    if (prototype === RpcError.prototype) return BRAND in Object(value);
    return Object.prototype.isPrototypeOf.call(prototype, Object(value));
  }
}

export function invalidRequest(why: string): RpcError {
  return new RpcError(ErrorCode.InvalidRequest, `Invalid request: ${why}`);
}

export function cancelled(why: string): RpcError {
  return new RpcError(ErrorCode.Cancelled, `Request cancelled: ${why}`);
}

/** The -32009 for a call that was not started. */
export function refusal(message: string): RpcError {
  return Object.assign(new RpcError(ErrorCode.Busy, message), { ran: false });
}

/** The refusal of a server that takes no more calls on a connection. With a null id, it answers all that are unanswered. */
export function farewell(message: string): RpcError {
  return Object.assign(refusal(message), { closing: true });
}
