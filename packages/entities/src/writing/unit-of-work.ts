import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '@trunkline/core';
import { ConversionError, type FailedWrite, FlushError, isUncertain, type Write } from '../errors.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import { Entry } from '../tracking/entry.ts';
import type { Session } from '../tracking/session.ts';
import { put, unfit } from '../values/codec.ts';
import { changesOf } from './changes.ts';
import { type Dependency, inWaves } from './write-order.ts';

/** Turns what changed in memory into writes. An entry changes as each write is confirmed, so none is sent twice. */
export class UnitOfWork {
  readonly #session: Session;
  #last: Promise<unknown> = Promise.resolve();

  constructor(session: Session) {
    this.#session = session;
  }

  persist(entry: Entry): void {
    if (entry.status === 'removing') entry.status = 'stored';
    if (entry.status === 'stored') return;
    if (!entry.loaded) throw new Error(`Cannot persist ${entry.label}: it was removed without ever being loaded`);
    const hasId = entry.model.id.every(({ name, generated }) => !generated && entry.entity[name] != null);
    this.#session.identities.set(entry, hasId ? this.#idOf(entry) : undefined);
    entry.status = 'new';
  }

  remove(entry: Entry): void {
    if (entry.exists) this.#session.doom(entry);
    else this.#drop(entry);
  }

  /** Tracks nothing more, and takes back every `persist` and `remove`. */
  clear(): void {
    for (const entry of this.#session.identities) entry.status = entry.exists ? 'stored' : 'draft';
    this.#session.identities.clear();
  }

  /** Flushes take turns. */
  flush(): Promise<Write[]> {
    const flushing = this.#last.then(() => this.#flush());
    this.#last = flushing.catch(() => {});
    return flushing;
  }

  async #flush(): Promise<Write[]> {
    const entries = this.#gather();
    const having = (status: Entry['status']): Entry[] => entries.filter((entry) => entry.status === status);
    const changed = entries.filter((entry) => !entry.doomed && this.#check(entry));
    const creations = inWaves(having('new'), parentsOf, impossibleCycle);
    const removals = inWaves(having('removing'), formerParentsOf, impossibleCycle).reverse();

    const written: Write[] = [];
    const run = async (operation: Write['operation'], wave: Entry[]): Promise<void> => {
      const outcomes = await Promise.all(wave.map((entry) => this.#write(operation, entry)));
      const failed: FailedWrite[] = [];
      for (const outcome of outcomes.flat()) {
        if ('error' in outcome) failed.push(outcome);
        else written.push(outcome);
      }
      if (failed.length > 0) throw new FlushError(written, failed);
    };
    for (const wave of creations) await run('create', wave);
    // The links that were left out of a cycle are changes by now, so this also closes cycles.
    await run('patch', changed);
    for (const wave of removals) await run('remove', wave);
    return written;
  }

  /** Every tracked entry, after persisting the new entities that they lead to. */
  #gather(): Entry[] {
    const { identities, hydrator } = this.#session;
    for (const entry of identities) {
      if (entry.doomed) continue;
      hydrator.wire(entry);
      const reached = [
        ...entry.model.owned.flatMap((relation) =>
          entry.targets(relation).map((value) => hydrator.target(relation, value, entry.label)),
        ),
        ...[...entry.collections.values()].flatMap((collection) =>
          collection.unflushed.filter((member) => collection.holds(member)),
        ),
      ];
      for (const other of reached) if (other.status === 'draft') this.persist(other);
    }
    return [...identities];
  }

  /** Throws, before anything is sent, if the entity cannot be written. Says whether it needs to be. */
  #check(entry: Entry): boolean {
    const { model, exists } = entry;
    if (exists && !isDeepStrictEqual(this.#idOf(entry), entry.id)) {
      throw new ConversionError(`${entry.label}: its id was changed. Remove it and create another instead`);
    }
    if (!exists && model.id.some(({ generated }) => generated)) this.#assignedId(entry);
    else if (!exists) this.#session.identities.set(entry, this.#idOf(entry));
    const { record } = changesOf(entry, this.#session);
    return !exists || Object.keys(record).length > 0 || model.owned.some((relation) => entry.relinked(relation));
  }

  /** Gives nothing if there was nothing to send. */
  async #write(operation: Write['operation'], entry: Entry): Promise<(Write | FailedWrite)[]> {
    const write = (): Write => ({ operation, entity: entry.entity, label: entry.label });
    let outcome: Write | FailedWrite;
    try {
      const sending = { create: this.#create, patch: this.#patch, remove: this.#remove }[operation];
      if (!this.#session.identities.has(entry)) return [];
      const sent = sending.call(this, entry);
      if (operation === 'create') this.#session.expect(entry.model, sent);
      if (!(await sent)) return [];
      outcome = write();
    } catch (error) {
      outcome = { ...write(), error, uncertain: isUncertain(error) };
    }
    // A write that failed may still have been applied.
    await this.#session.invalidate(entry.model, entry.id);
    return [outcome];
  }

  async #create(entry: Entry): Promise<boolean> {
    const { model } = entry;
    const { codec, identities } = this.#session;
    const changes = changesOf(entry, this.#session);
    for (const relation of model.owned) {
      if (relation.nullable || relation.many || changes.record[relation.apiField] !== null) continue;
      throw unfit(entry.label, relation, 'it was linked to a new entity while this flush was running');
    }
    const record = { ...this.#assignedId(entry), ...changes.record };
    const key = model.root.definition.discriminatorField;
    if (key) record[key] = model.discriminators.find((each) => each.model === model)?.value;
    const result = await this.#session.endpoint(model).create(record);

    const generated = model.id.filter((field) => field.generated);
    try {
      const values = generated.length > 0 ? codec.readId(generated, result, model.name) : {};
      for (const [name, value] of Object.entries(values)) put(entry.entity, name, value);
    } catch (cause) {
      this.#drop(entry);
      const problem = `the server created it but gave no usable id, so it will not be sent again: ${messageOf(cause)}`;
      throw new ConversionError(problem, { cause });
    }
    const id = this.#idOf(entry);
    // A reference or a search may have met this id first. The application's own object takes its place.
    const rival = identities.get(model, id);
    if (rival && rival !== entry) identities.displace(rival);
    if (identities.has(entry) || entry.doomed) identities.set(entry, id);
    entry.id = id;
    if (entry.doomed) this.#session.doom(entry);
    else entry.status = 'stored';
    changes.commit();
    return true;
  }

  async #patch(entry: Entry): Promise<boolean> {
    if (entry.status !== 'stored' || !entry.id) return false;
    const { record, commit, doubt } = changesOf(entry, this.#session);
    if (Object.keys(record).length === 0) return false;
    try {
      await this.#session.endpoint(entry.model).patch(entry.id, record);
    } catch (error) {
      if (isUncertain(error)) doubt();
      throw error;
    }
    commit();
    return true;
  }

  async #remove(entry: Entry): Promise<boolean> {
    if (!entry.doomed || !entry.id) return false;
    await this.#session.endpoint(entry.model).remove(entry.id);
    const wasPersistedMeanwhile = !entry.doomed;
    this.#drop(entry);
    if (wasPersistedMeanwhile && entry.loaded) this.persist(entry);
    return true;
  }

  #drop(entry: Entry): void {
    entry.status = 'removed';
    entry.savedValues.clear();
    entry.savedTargets.clear();
    this.#session.identities.delete(entry);
  }

  #idOf(entry: Entry, fields = entry.model.id): ApiRecord {
    const values = Object.fromEntries(fields.map(({ name }) => [name, entry.entity[name]]));
    return this.#session.codec.writeId(fields, values, entry.label);
  }

  /** The part of the id that the application sets. */
  #assignedId(entry: Entry): ApiRecord {
    const assigned = entry.model.id.filter(({ generated }) => !generated);
    return this.#idOf(entry, assigned);
  }
}

function parentsOf(entry: Entry): Dependency<Entry>[] {
  return entry.model.owned.flatMap((relation) => dependencies(entry.targets(relation), relation.nullable));
}

/** The server's links decide the order of removals, whatever was assigned since. */
function formerParentsOf(entry: Entry): Dependency<Entry>[] {
  return dependencies([...entry.savedTargets.values()].flat(), true);
}

function dependencies(targets: readonly unknown[], optional: boolean): Dependency<Entry>[] {
  return targets.flatMap((target) => Entry.of(target) ?? []).map((on) => ({ on, optional }));
}

function impossibleCycle(cycle: Entry[]): Error {
  const labels = cycle.map(({ label }) => label).join(', ');
  return new Error(`Cannot create a cycle in which no relation is nullable: ${labels}. Make one of them nullable`);
}
