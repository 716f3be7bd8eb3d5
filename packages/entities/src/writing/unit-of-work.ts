import { ConversionError, type FailedWrite, FlushError, type Write } from '../errors.ts';
import { inverseOf } from '../mapping/model.ts';
import { now } from '../tracking/clock.ts';
import { Entry, identity } from '../tracking/entry.ts';
import { IdCollection } from '../tracking/id-collection.ts';
import type { Session } from '../tracking/session.ts';
import { assignedId, changesOf, idOf, sizeOf } from './changes.ts';
import type { Ledger } from './ledger.ts';
import { type Dependency, inWaves } from './write-order.ts';
import { type Outcome, Writer } from './writer.ts';

/** Turns what changed in memory into rounds of writes. */
export class UnitOfWork {
  readonly #session: Session;
  readonly #ledger: Ledger;
  readonly #writer: Writer;
  #last: Promise<unknown> = Promise.resolve();

  constructor(session: Session, ledger: Ledger) {
    this.#session = session;
    this.#ledger = ledger;
    this.#writer = new Writer(session, ledger);
  }

  /** Resolves when the flushes that were called so far have ended. */
  get flushed(): Promise<unknown> {
    return this.#last;
  }

  /** Flushes take turns. */
  flush(): Promise<Write[]> {
    const calledAt = now();
    const flushing = this.#last.then(() => this.#flush(calledAt).finally(() => this.#prune()));
    this.#last = flushing.catch(() => {});
    return flushing;
  }

  async #flush(calledAt: number): Promise<Write[]> {
    const written: Write[] = [];
    const round = async (wave: Entry[], step: (entry: Entry) => Promise<Outcome>): Promise<void> => {
      const failed: FailedWrite[] = [];
      for (const outcome of await Promise.all([...new Set(wave.map(({ self }) => self))].map(step))) {
        if (outcome && 'error' in outcome) failed.push(outcome);
        else if (outcome) written.push(outcome);
      }
      if (failed.length > 0) throw new FlushError(written, failed);
    };
    const write = (operation: Write['operation'], wave: Entry[]): Promise<void> =>
      round(wave, (entry) => this.#writer.write(operation, entry));

    let entries = this.#gather();
    while (entries.some(({ sent }) => sent)) {
      await round(
        entries.filter(({ sent }) => sent),
        (entry) => this.#writer.check(entry, calledAt),
      );
      entries = this.#gather();
    }
    const having = (status: Entry['status']): Entry[] => entries.filter((entry) => entry.status === status);
    const changed = entries.filter((entry) => !entry.doomed && this.#check(entry));
    const creations = inWaves(having('new'), (entry) => this.#parentsOf(entry), impossibleCycle);
    const removals = inWaves(having('removing'), (entry) => this.#formerParentsOf(entry), impossibleCycle).reverse();

    for (const wave of creations) await write('create', wave);
    // The links that were left out of a cycle are changes by now, so this also closes cycles.
    await write('patch', changed);
    for (const wave of removals) await write('remove', wave);
    return written;
  }

  /** Every tracked entry, after persisting the new entities that they lead to. */
  #gather(): Entry[] {
    const { identities, objects, links } = this.#session;
    for (const entry of identities) {
      if (entry.doomed) continue;
      objects.wire(entry);
      const reached = [
        ...entry.model.owned.flatMap((relation) =>
          entry.targets(relation).map((value) => objects.target(relation, value, entry.label)),
        ),
        ...[...entry.inverse].flatMap(([relation, { added }]) =>
          [...added].filter((member) => member.status === 'draft' && links.holds(member, inverseOf(relation), entry)),
        ),
      ];
      for (const other of reached) if (identities.current(other).status === 'draft') this.#ledger.persist(other);
    }
    return [...identities];
  }

  /** Throws, before anything is sent, if the entity cannot be written. Says whether it needs to be. */
  #check(entry: Entry): boolean {
    const session = this.#session;
    const { model, exists } = entry;
    if (exists && identity(model, idOf(entry, session)) !== entry.key) {
      throw new ConversionError(`${entry.label}: its id was changed. Remove it and create another instead`);
    }
    if (!exists && model.id.some(({ generated }) => generated)) assignedId(entry, session);
    else if (!exists) session.identities.set(entry, idOf(entry, session));
    const size = sizeOf(changesOf(entry, session));
    return !exists || size > 0 || model.owned.some((relation) => session.links.relinked(entry, relation));
  }

  #prune(): void {
    for (const entry of this.#session.identities) {
      for (const relation of entry.model.owned) if (relation.many) IdCollection.prune(entry, relation);
    }
  }

  #parentsOf(entry: Entry): Dependency<Entry>[] {
    return entry.model.owned.flatMap((relation) =>
      entry
        .targets(relation)
        .flatMap((target) => Entry.of(target) ?? [])
        .map((target) => ({ on: this.#session.identities.current(target), optional: relation.nullable })),
    );
  }

  /** The server's links decide the order of removals, whatever was assigned since. */
  #formerParentsOf(entry: Entry): Dependency<Entry>[] {
    const parents = [...entry.savedLinks.values()].flat().flatMap((key) => this.#session.identities.at(key) ?? []);
    return parents.map((on) => ({ on, optional: true }));
  }
}

function impossibleCycle(cycle: Entry[]): Error {
  const labels = cycle.map(({ label }) => label).join(', ');
  return new Error(`Cannot create a cycle in which no relation is nullable: ${labels}. Make one of them nullable`);
}
