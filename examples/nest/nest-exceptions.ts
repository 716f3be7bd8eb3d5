import { HttpException, HttpStatus } from '@nestjs/common';
import { ErrorCode, type Middleware, RpcError } from 'trunkline';

const CODES = new Map<number, number>([
  [HttpStatus.BAD_REQUEST, ErrorCode.InvalidParams],
  // A client renews its token and calls again after this one, so throw it before doing any work.
  [HttpStatus.UNAUTHORIZED, ErrorCode.Unauthorised],
]);

/**
 * Turns a 4xx `HttpException` into an `RpcError`, whose code is the status unless JSON-RPC has one for it. Anything
 * else is a crash: `onError` gets it, and the caller sees only -32603.
 */
export const nestExceptions: Middleware = async (call, next) => {
  try {
    return await next(call);
  } catch (error) {
    if (!(error instanceof HttpException) || error.getStatus() >= 500) throw error;
    throw new RpcError(CODES.get(error.getStatus()) ?? error.getStatus(), error.message, error.getResponse());
  }
};
