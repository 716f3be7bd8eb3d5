import type { Model } from '../mapping/model.ts';
import { now } from './clock.ts';
import type { Entry } from './entry.ts';

/** When the manager's writes ended, so that a reply which is older than one of them is known to be. */
export class History {
  readonly #revisions = new Map<Model, number>();
  readonly #removals = new Map<string | undefined, { at: number; entry: Entry }>();
  /** The last write of which no entry or removal here knows. */
  #forgottenAt = 0;

  /** When a record of the model was last written, after which a loaded collection is stale. */
  revision(model: Model): number {
    return this.#revisions.get(model.root) ?? 0;
  }

  /** Notes a write that was applied, or may have been. */
  wrote(model: Model, isTracked: boolean): void {
    this.#revisions.set(model.root, now());
    if (!isTracked) this.#forgottenAt = now();
  }

  removed(entry: Entry): void {
    this.#removals.set(entry.key, { at: now(), entry });
  }

  /** The entry that was removed under an identity, if that was after a time. */
  removedSince(at: number, key: string | undefined): Entry | undefined {
    const removal = this.#removals.get(key);
    return removal && removal.at > at ? removal.entry : undefined;
  }

  /** Whether a write since a time has left no trace. */
  forgotSince(at: number): boolean {
    return this.#forgottenAt > at;
  }

  clear(): void {
    this.#forgottenAt = Math.max(this.#forgottenAt, ...this.#revisions.values());
    this.#removals.clear();
  }
}
