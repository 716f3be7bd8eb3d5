// What a server learns of a message that failed with nobody to tell.
import { textOf } from '@trunkline/buffers';
import { type Body, ErrorCode, isRecord, messageOf, RpcError } from '@trunkline/core';
import type { Message } from 'amqplib';
import { bytesOf } from '../message-format.ts';
import type { Casualty } from './failures.ts';

/** For `Responder.failed`. An operator reads the reason, so it is the handler's own and not the one that callers get. */
export function failedNotification(content: Buffer, error: RpcError, cause: unknown, isClosing: boolean): Casualty {
  const wasTurnedAway = isClosing && cause instanceof RpcError && cause.code === ErrorCode.Busy && cause.ran === false;
  return {
    content,
    code: error.code,
    why: reasonOf(cause) ?? error.message,
    remedy: wasTurnedAway ? 'requeue' : 'retry',
  };
}

/** For a message with no `replyTo`: the error in the reply that it would have got, as when it is not JSON. */
export function unheardError({ content }: Message, reply: Body): Casualty | undefined {
  try {
    const parsed: unknown = JSON.parse(String(textOf(bytesOf(reply))));
    for (const each of [parsed].flat()) {
      if (!isRecord(each) || !isRecord(each.error)) continue;
      return { content, code: Number(each.error.code), why: String(each.error.message), remedy: 'none' };
    }
  } catch {
    // The user's own `json` wrote it, and only that could read it.
  }
  return undefined;
}

function reasonOf(thrown: unknown): string | undefined {
  try {
    return messageOf(thrown);
  } catch {
    return undefined;
  }
}
