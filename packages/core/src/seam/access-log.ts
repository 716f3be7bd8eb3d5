import type { MethodFacts } from '../call/evaluator.ts';
import type { Id } from '../wire/messages.ts';
import type { Origin } from './transport.ts';

/** One message that a server or client saw. It is valid only during `record`. */
export interface AccessEvent {
  side: 'server' | 'client';
  /** Each entry of a batch has its own `REQUEST` and its own `BATCH RESPONSE`. */
  direction: 'REQUEST' | 'RESPONSE' | 'NOTIFICATION' | 'BATCH RESPONSE';
  origin: Origin;
  method: string | undefined;
  id: Id | undefined;
  /** Whether the bodies must stay out of the log. */
  sensitive: boolean;
  /** On a server: what its evaluator knows of the method. */
  declared?: MethodFacts | undefined;
  /** The request object, or the start of the text if it could not be read. */
  request: unknown;
  duration?: number | undefined;
  result?: unknown;
  error?: unknown;
}

/** What the `accessLog` option takes. `AccessLogHandler` is the one that comes with Trunkline. */
export interface AccessLog {
  /** Read once. If false, no event is even built. */
  readonly enabled: boolean;
  /** Must not throw. */
  record(event: AccessEvent): void;
}
