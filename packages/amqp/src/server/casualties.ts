// What a server learns of a message that failed with nobody to tell, or that another server should get.
import { type Body, ErrorCode, isRecord, messageOf, RpcError } from '@trunkline/core';
import type { Message } from 'amqplib';
import { bytesOf } from '../message-format.ts';
import type { Casualty } from './failures.ts';

/** For `Responder.failed`. An operator reads the reason, so it is the handler's own and not the one that callers get. */
export function failedNotification(content: Buffer, error: RpcError, cause: unknown, isClosing: boolean): Casualty {
  try {
    const wasTurnedAway = isClosing && cause instanceof RpcError && cause.closing === true;
    return { content, code: error.code, why: String(messageOf(cause)), remedy: wasTurnedAway ? 'requeue' : 'retry' };
  } catch {
    // Even looking at what a handler threw can throw.
    return { content, code: error.code, why: error.message, remedy: 'retry' };
  }
}

/** For a message with no `replyTo`: the error in the reply that it would have got, as when it is not JSON. */
export function unheardError({ content }: Message, reply: Body): Casualty | undefined {
  const error = errorsIn(reply).find(isRecord);
  return error && { content, code: Number(error.code), why: String(error.message), remedy: 'none' };
}

/** Whether a reply says only that the server is too busy, as one that is closing says of the calls that had to wait. */
export function isAllRefused(reply: Body): boolean {
  return errorsIn(reply).every((error) => isRecord(error) && error.code === ErrorCode.Busy);
}

/** The `error` member of each response in a reply. */
function errorsIn(reply: Body): unknown[] {
  try {
    const parsed: unknown = JSON.parse(bytesOf(reply).toString());
    return [parsed].flat().map((each) => (isRecord(each) ? each.error : undefined));
  } catch {
    // The user's own `json` wrote it, and only that could read it.
    return [undefined];
  }
}
