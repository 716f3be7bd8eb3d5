import { isDeepStrictEqual } from 'node:util';
import type { Params } from '@trunkline/core';
import { EntityNotFoundError } from '../errors.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Model, Relation } from '../mapping/model.ts';
import type { Endpoint } from '../remote/endpoint.ts';
import type { Codec } from '../values/codec.ts';
import { now } from './clock.ts';
import { EntityObjects } from './entity-objects.ts';
import { type Entry, identity, type SentWrite } from './entry.ts';
import { History } from './history.ts';
import { Hydrator, type Reply } from './hydrator.ts';
import { IdentityMap } from './identity-map.ts';
import { Links } from './links.ts';
import { apiQuery, type Range } from './query.ts';

/** A manager's state, and the reads that fill it. */
export class Session {
  readonly identities = new IdentityMap();
  readonly history = new History();
  readonly links = new Links(this.identities);
  readonly objects: EntityObjects = new EntityObjects(this);
  readonly hydrator: Hydrator = new Hydrator(this);
  /** The creates that ended with no clear answer. */
  readonly doubtfulCreates = new Map<Entry, SentWrite>();
  readonly models: readonly Model[];
  readonly codec: Codec;
  readonly #endpoints: ReadonlyMap<Model, Endpoint>;
  readonly #finding = new Map<string, Promise<Entry | undefined>>();
  /** For each hierarchy, its creates that are under way. */
  readonly #creating = new Map<Model, Promise<unknown>>();
  /** For each object in the result of a custom call that a write overlapped, when the call began. */
  readonly #calledAt = new WeakMap<object, number>();

  constructor(models: readonly Model[], codec: Codec, endpoints: ReadonlyMap<Model, Endpoint>) {
    this.models = models;
    this.codec = codec;
    this.#endpoints = endpoints;
  }

  endpoint(model: Model): Endpoint {
    const endpoint = this.#endpoints.get(model);
    if (!endpoint) throw new TypeError(`${model.name} has the type ${model.type}, so it has no records of its own`);
    return endpoint;
  }

  async find(model: Model, id: ApiRecord): Promise<Entry | undefined> {
    const key = identity(model, id);
    const known = (): Entry | undefined => {
      const entry = this.identities.at(key);
      return entry?.loaded && !entry.missing ? entry : undefined;
    };
    const take = ([record]: ApiRecord[], at: number): Entry | undefined => {
      if (record) return this.hydrator.hydrate(model, { record, at });
      const entry = this.identities.at(key);
      // A subclass's own method may not know the records of its siblings.
      if (entry && !entry.loaded && entry.model.isA(model)) entry.missing = true;
      return known();
    };
    if (known()) return known();
    const fetch = async (): Promise<ApiRecord[]> => listOf(await this.endpoint(model).find(id));
    const finding = this.#finding.get(key) ?? this.#read(model, fetch, take).finally(() => this.#finding.delete(key));
    this.#finding.set(key, finding);
    return finding;
  }

  async search(model: Model, criteria: object, range: Range, back?: Relation): Promise<Entry[]> {
    const query = apiQuery(this.codec, model, criteria, range);
    if (!query) return [];
    const take = (records: ApiRecord[], at: number): Entry[] => {
      if (records.length === 0 && !query.offset) this.#foundNothing(model, query.criteria, at);
      return records.map((record) => this.hydrator.hydrate(model, { record, at }, back));
    };
    return this.#read(model, () => this.endpoint(model).search(query), take);
  }

  async count(model: Model, criteria: object): Promise<number> {
    const query = apiQuery(this.codec, model, criteria);
    if (!query) return 0;
    const at = now();
    const count = await this.endpoint(model).count(query.criteria);
    if (count === 0) this.#foundNothing(model, query.criteria, at);
    return count;
  }

  async fetch(entry: Entry): Promise<Entry | undefined> {
    const isHere = entry.loaded && !entry.missing;
    return isHere || !entry.id ? entry : this.find(entry.model, entry.id);
  }

  async load(entry: Entry): Promise<object> {
    const found = await this.fetch(entry);
    if (!found) throw new EntityNotFoundError(`Cannot load ${entry.label}: the server has no such record`);
    return found.entity;
  }

  /** Reads once the flushes `ahead` have ended, and takes back what was done to the entity before this call. */
  async refresh(given: Entry, ahead: Promise<unknown>): Promise<void> {
    const calledAt = now();
    let overwrite = this.hydrator.overwriter(given);
    await ahead;
    const entry = given.self;
    if (entry !== given) overwrite = this.hydrator.overwriter(entry);
    const { model, id, key } = entry;
    const fail = (why: string): Error => new EntityNotFoundError(`Cannot refresh ${entry.label}: ${why}`);
    if (!id || !entry.exists) throw fail('it is not on the server');
    const take = ([record]: ApiRecord[], at: number): boolean => {
      if (!entry.exists || entry.key !== key) throw fail('it was removed');
      if (entry.self !== entry) return true;
      if (entry.knownAt > at) return false;
      // If a remove of ours took it, the flush draws the consequences.
      entry.missing = !record && entry.sent?.operation !== 'remove';
      if (!record) throw fail('the server has no such record');
      if (entry.sent?.doubt && entry.sent.doubt.at < at) entry.sent = undefined;
      overwrite({ record, at });
      if (entry.status === 'removing' && entry.doomedAt < calledAt && !entry.sent) {
        entry.status = 'stored';
        this.links.touchAll();
      }
      for (const side of entry.inverse.values()) side.fetched = undefined;
      return true;
    };
    const fetch = async (): Promise<ApiRecord[]> => listOf(await this.endpoint(model).findAfresh(id));
    // A reply that another has overtaken is no good.
    while (!(await this.#read(model, fetch, take)));
  }

  /** Calls a custom method, whose result the application may hand to `hydrate`. */
  async call(model: Model, method: string, params: Params | undefined): Promise<unknown> {
    const at = now();
    const result = await this.endpoint(model).context.call(method, params);
    const stamp = (value: unknown): void => {
      if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || this.#calledAt.has(value)) return;
      this.#calledAt.set(value, at);
      for (const each of Object.values(value)) stamp(each);
    };
    if (this.models.some((each) => this.history.revision(each) > at)) stamp(result);
    return result;
  }

  /** The entry for a record that the application got by itself. One that was removed since the call stays removed. */
  hydrate(model: Model, record: ApiRecord): Entry {
    const reply: Reply = { record, at: this.#calledAt.get(record) ?? now() };
    const removed = this.#removedSince(model, reply);
    if (!removed) return this.hydrator.hydrate(model, reply);
    if (!removed.loaded) this.hydrator.overwriter(removed)(reply);
    return this.identities.current(removed);
  }

  /** A read may bring a record whose new object does not know its id yet, so reads wait for `create` to end. */
  expect(model: Model, create: Promise<unknown>): void {
    // An API factory's create might itself wait for a read.
    if (!this.endpoint(model).hasPlainCreate) return;
    const earlier = this.#creating.get(model.root);
    const ended = (): unknown => earlier;
    this.#creating.set(model.root, create.then(ended, ended));
  }

  /** Hands records to `take` at a moment when none of them has been removed since the read began, or else reads again. */
  async #read<Result>(
    model: Model,
    fetch: () => Promise<ApiRecord[]>,
    take: (records: ApiRecord[], at: number) => Result,
  ): Promise<Result> {
    const { history } = this;
    for (;;) {
      const at = now();
      const records = await fetch();
      await this.#creating.get(model.root);
      const isStale = (): boolean =>
        history.forgotSince(at) || records.some((record) => this.#removedSince(model, { record, at }));
      if (history.revision(model) < at || !isStale()) return take(records, at);
    }
  }

  #removedSince(model: Model, { record, at }: Reply): Entry | undefined {
    return this.history.removedSince(at, identity(model, this.hydrator.idOf(model, record)));
  }

  /** A search that would have found a doubtful create, and found nothing, shows that the server did not apply it. */
  #foundNothing(model: Model, criteria: ApiRecord, at: number): void {
    for (const [entry, { record, doubt }] of this.doubtfulCreates) {
      const matches = ([key, wanted]: [string, unknown]): boolean =>
        Object.hasOwn(record, key) && [wanted].flat().some((each) => isDeepStrictEqual(each, record[key]));
      if (doubt && doubt.at < at && entry.model.isA(model) && Object.entries(criteria).every(matches)) {
        doubt.isAbsent = true;
      }
    }
  }
}

function listOf(record: ApiRecord | null): ApiRecord[] {
  return record ? [record] : [];
}
