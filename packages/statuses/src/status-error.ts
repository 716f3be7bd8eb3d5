import { delayFrom, type StatusHead, type StatusMeaning } from './http-status.ts';

/** A response that turned a connection down. The error of a call that it fails shows its status, body and delay. */
export class StatusError extends Error {
  override name = 'StatusError';
  readonly status: number;
  readonly outcome: StatusMeaning['outcome'];
  /** In milliseconds. */
  readonly retryAfter: number | undefined;
  /** Its start. */
  readonly body: string | undefined;

  constructor(head: StatusHead, body = '') {
    const { label, hint, outcome } = head.meaning;
    const start = body.slice(0, 200);
    super(`it answered ${label}${start && ` with ${JSON.stringify(start)}`}${hint ? `. ${hint}` : ''}`);
    this.status = head.status;
    this.outcome = outcome;
    this.retryAfter = delayFrom(head.retryAfter);
    this.body = start || undefined;
  }
}

/** Throws if a response comes from a proxy that did not reach the server. Any other shows that the server is there. */
export function assertReached(head: StatusHead): void {
  if (head.meaning.outcome === 'unavailable' || head.status === 407) throw new StatusError(head);
}
