import type { RequestLink } from '../seam/transport.ts';
import { fits, pastLimit } from '../wire/limits.ts';
import type { Attempt } from './attempt.ts';
import { takeBatch } from './batching.ts';
import { ClientExchange } from './client-exchange.ts';
import { Connection, type ConnectionHost, type ConnectionOwner } from './connection.ts';

/** Calls over a link that pairs each message with one reply. Each message is an exchange of its own. */
export class RequestConnection extends Connection {
  readonly batches = true;

  constructor(
    host: ConnectionHost,
    owner: ConnectionOwner,
    readonly link: RequestLink,
  ) {
    super(host, owner);
  }

  get ready(): boolean {
    return !this.isFilled && !this.gone;
  }

  send(first: Attempt): void {
    const { queue, limits, writer } = this.host;
    if (first.id === undefined && this.link.loneNotifications) first.alone = true;
    const exchange = new ClientExchange(takeBatch(first, queue, limits), this, this.host, this.owner);
    const parts = exchange.attempts.map((attempt) => this.take(attempt, exchange));
    this.owner.trying();
    try {
      const body = exchange.isBatch ? writer.join(parts) : (parts[0] ?? '');
      if (!fits(body, limits.maxMessageBytes))
        exchange.failAll('TOO_LARGE', `the batch ${pastLimit('maxMessageBytes', limits)}`, { sent: false });
      // A transport's own instrumentation finds its parent span in the async context.
      else if (first.scope) exchange.handle = first.scope.runInAsyncScope(this.link.request, this.link, body, exchange);
      else exchange.handle = this.link.request(body, exchange);
    } catch (error) {
      for (const attempt of exchange.attempts) attempt.reject(error);
    }
  }

  close(force: boolean): void {
    this.link.close(force);
  }

  receive(): void {}

  drained(): void {}

  ended(): void {}
}
