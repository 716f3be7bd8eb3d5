import type { ApiRecord } from '../mapping/entity-api.ts';
import { now } from '../tracking/clock.ts';
import type { Changes, Entry, SentWrite } from '../tracking/entry.ts';
import type { Session } from '../tracking/session.ts';
import { assign } from '../values/instances.ts';
import { nestedKeys } from '../values/unmapped-keys.ts';
import { idOf } from './changes.ts';

/** Every change of an entry's state: by `persist` and `remove`, and by the outcome of a write. None of it waits. */
export class Ledger {
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  persist(entry: Entry): void {
    if (entry.doomed) this.#session.links.touchAll();
    else this.#session.links.touch(entry);
    if (entry.status === 'removing') entry.status = 'stored';
    if (entry.status === 'stored') return;
    if (!entry.loaded) throw new Error(`Cannot persist ${entry.label}: it was removed without ever being loaded`);
    const hasId = entry.model.id.every(({ name, generated }) => !generated && entry.entity[name] != null);
    this.#session.identities.set(entry, hasId ? idOf(entry, this.#session) : undefined);
    entry.status = 'new';
    entry.missing = false;
  }

  remove(entry: Entry): void {
    entry.doomedAt = now();
    this.#session.links.touch(entry);
    entry.status = entry.exists ? 'removing' : 'removed';
    const isBeingCreated = entry.sent && !entry.sent.doubt;
    if (!entry.exists && !isBeingCreated) this.#session.identities.delete(entry);
  }

  /** Tracks nothing more, and takes back every `persist` and `remove`. */
  clear(): void {
    const { identities, history, doubtfulCreates } = this.#session;
    for (const entry of identities) entry.status = entry.exists ? 'stored' : 'draft';
    for (const each of [identities, history, doubtfulCreates]) each.clear();
    this.#session.links.touchAll();
  }

  /** The server applied the write. For a create, `generated` has the id's fields that the server chose. */
  applied(entry: Entry, sent: SentWrite, generated: ApiRecord = {}): void {
    this.#end(entry);
    if (sent.operation === 'create') this.#created(entry, sent, generated);
    else if (sent.operation === 'patch') this.save(entry, sent);
    else this.#removed(entry);
  }

  /** The server did not apply the write, so it can be sent again. */
  refused(entry: Entry): void {
    this.#end(entry);
    if (entry.status === 'removed') this.#session.identities.delete(entry);
  }

  /** The server may have applied the write, so what it has for those properties is unknown. */
  doubted(entry: Entry, sent: SentWrite, error: unknown): void {
    this.#end(entry);
    entry.sent = sent;
    sent.doubt = { at: now(), error };
    for (const name of sent.values.keys()) entry.savedValues.delete(name);
    for (const name of sent.links.keys()) entry.savedLinks.delete(name);
    for (const name of [...sent.values.keys(), ...sent.links.keys()]) entry.stamps.set(name, now());
    if (sent.operation === 'create') this.#session.doubtfulCreates.set(entry, sent);
  }

  /** The application says what became of a doubtful write. */
  settle(entry: Entry, { applied, id }: { applied: boolean; id?: unknown }): void {
    const { sent, label } = entry;
    if (!sent?.doubt) throw new Error(`Cannot settle ${label}: it has no uncertain write`);
    if (!applied) this.refused(entry);
    else if (sent.operation !== 'create') this.applied(entry, sent);
    else this.#adopt(entry, sent, id);
  }

  #adopt(entry: Entry, sent: SentWrite, id: unknown): void {
    const { codec, identities } = this.#session;
    const { model, label } = entry;
    const fields = model.id.filter(({ generated }) => generated);
    if (fields.length > 0 && id == null)
      throw new TypeError(`Cannot settle ${label}: give the id that the server chose`);
    const generated = fields.length > 0 ? codec.writeId(fields, id, label) : {};
    const twin = identities.get(model, this.#session.hydrator.idOf(model, { ...sent.record, ...generated }));
    if (twin?.sent && twin !== entry) throw new Error(`Cannot settle ${label}: ${twin.label} is being written`);
    if (!identities.has(entry)) identities.set(entry, undefined);
    this.applied(entry, sent, generated);
  }

  /** Notes that the server has these changes. What was edited in the meantime stays a change. */
  save(entry: Entry, { record, values, links }: Changes): void {
    const { model } = entry;
    for (const property of model.values) {
      const change = values.get(property.name);
      if (!change) continue;
      entry.savedValues.set(property.name, change.part);
      entry.stamps.set(property.name, now());
      for (const key of nestedKeys([property])) if (change.keys.includes(key)) entry.nested[key] = record[key];
    }
    for (const relation of model.owned) {
      const keys = links.get(relation.name);
      if (!keys) continue;
      this.#session.links.save(entry, relation, keys);
      entry.stamps.set(relation.name, now());
    }
  }

  #end(entry: Entry): void {
    const { history, identities, doubtfulCreates } = this.#session;
    entry.sent = undefined;
    doubtfulCreates.delete(entry);
    this.#session.links.touch(entry);
    history.wrote(entry.model, identities.has(entry));
  }

  #created(entry: Entry, sent: SentWrite, generated: ApiRecord): void {
    const { codec, identities, hydrator } = this.#session;
    const { model } = entry;
    const idValues = codec.readId(model.id, { ...sent.record, ...generated }, model.name);
    for (const field of model.id) if (field.generated) assign(model, entry.entity, field.name, idValues[field.name]);
    const id = codec.writeId(model.id, idValues, model.name);
    // A reference or a search may have met this id first. The application's own object takes its place.
    const twins = identities.has(entry) || entry.doomed ? identities.claim(entry, id) : [];
    entry.id = id;
    entry.status = [entry, ...twins].some(({ doomed }) => doomed) ? 'removing' : 'stored';
    this.save(entry, sent);
    entry.knownAt = now();
    // The server may have added keys of its own.
    for (const [key, value] of Object.entries(entry.nested)) if (value !== null) delete entry.nested[key];
    for (const side of entry.inverse.values()) side.fetched = undefined;
    for (const twin of twins) hydrator.merge(twin, entry);
  }

  #removed(entry: Entry): void {
    const { identities, history } = this.#session;
    const wasPersistedMeanwhile = identities.has(entry) && !entry.doomed;
    // After `clear`, a read may have made another object for the record.
    const holder = identities.at(entry.key);
    for (const each of holder?.exists ? [entry, holder] : [entry]) {
      each.status = 'removed';
      each.savedValues.clear();
      each.savedLinks.clear();
      for (const key of Object.keys(each.nested)) delete each.nested[key];
      identities.delete(each);
    }
    history.removed(entry);
    if (wasPersistedMeanwhile && entry.loaded && !identities.at(entry.key)) this.persist(entry);
  }
}
