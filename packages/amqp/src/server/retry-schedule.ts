import { atLeast, checkOptions, isRecord } from '@trunkline/core';
import { SideQueue } from '../message-format.ts';

/** How often, and how soon, a server runs a failed notification again. Times are in milliseconds. */
export interface AmqpRetryOptions {
  /** The most runs, the first included. */
  attempts: number;
  /** The wait before the second run. It doubles each time. Default 1000. */
  delay?: number | undefined;
  /** Where the doubling stops. Default five minutes, or `delay` if that is longer. */
  maxDelay?: number | undefined;
}

/** The longest time to live that every RabbitMQ takes. */
const MAX_TTL = 2 ** 32 - 1;

/** The waits between a notification's runs. They have no jitter, since each length of wait is a queue. */
export class RetrySchedule {
  readonly #attempts: number;
  readonly #delay: number;
  readonly #maxDelay: number;

  constructor(queue: string, options: AmqpRetryOptions = { attempts: 1 }) {
    if (!isRecord(options)) throw new TypeError('retry must be an object, such as { attempts: 5 }');
    checkOptions('retry', options, { attempts: 'strict', delay: 'strict', maxDelay: 'strict' });
    this.#attempts = atLeast(1, 'retry.attempts', options.attempts);
    this.#delay = Math.max(1, atLeast(0, 'retry.delay', options.delay ?? 1000));
    this.#maxDelay = Math.min(
      atLeast(0, 'retry.maxDelay', options.maxDelay ?? Math.max(300_000, this.#delay)),
      MAX_TTL,
    );
    if (Buffer.byteLength(SideQueue.retry(queue, Math.ceil(this.#maxDelay))) > 255) {
      throw new TypeError("The queue's name is too long to name a retry queue after it. Shorten it, or retry.maxDelay");
    }
  }

  /** Nothing if that was the last run. */
  delayAfter(attempt: number): number | undefined {
    if (attempt + 1 > this.#attempts) return undefined;
    return Math.max(1, Math.ceil(Math.min(this.#maxDelay, this.#delay * 2 ** (attempt - 1))));
  }
}
