import { inspect } from 'node:util';
import { messageOf } from '@trunkline/core';

/** A value that does not fit its mapping, on its way in or out. The message names the entity and the field. */
export class ConversionError extends Error {
  override name = 'ConversionError';
}

/** A reference was loaded, or an entity refreshed, and the server has no such record. */
export class EntityNotFoundError extends Error {
  override name = 'EntityNotFoundError';
}

/** One write of a flush. */
export interface Write {
  operation: 'create' | 'patch' | 'remove';
  entity: object;
  /** The entity's name and id, such as `Post 7`. */
  label: string;
}

/** A write that did not succeed. */
export interface FailedWrite extends Write {
  error: unknown;
  /** No clear answer came, so the server may have applied it. It is not sent again until that is known. */
  uncertain: boolean;
}

/** A flush that stopped partway. Flushing again sends what is not in `written`. */
export class FlushError extends Error {
  override name = 'FlushError';
  /** What the servers confirmed, in order. */
  readonly written: readonly Write[];
  /** The first one's error is also the `cause`. */
  readonly failed: readonly FailedWrite[];

  constructor(written: readonly Write[], failed: readonly FailedWrite[]) {
    const name = ({ operation, label }: Write): string => `${operation} ${label}`;
    const unsure = failed.filter((write) => write.uncertain);
    const sentences = [
      `The flush failed at ${some(
        failed.map((write) => `${name(write)} (${messageOf(write.error)})`),
        3,
      )}`,
      `Written: ${some(written.map(name), 10) || 'nothing'}`,
      unsure.length > 0 &&
        `No clear answer came for ${some(unsure.map(name), 10)}, so check whether the server applied it. ` +
          'The next flush does that if the record can show it; otherwise tell manager.settle()',
      'Flush again to send the rest',
    ];
    super(sentences.filter(Boolean).join('. '), { cause: failed[0]?.error });
    this.written = written;
    this.failed = failed;
  }
}

function some(items: string[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** A value, short enough for a message. */
export function show(value: unknown): string {
  return inspect(value, { depth: 0, breakLength: Infinity, maxStringLength: 80, maxArrayLength: 5 });
}
