import type { Collection } from '../entity-types.ts';
import { inverseOf, type Relation } from '../mapping/model.ts';
import { now } from './clock.ts';
import type { CollectionHost } from './collection-host.ts';
import { Entry, type InverseSide } from './entry.ts';
import { IdCollection } from './id-collection.ts';
import { cut, type Range } from './query.ts';

/**
 * The side of a relation that has `mappedBy`. Its members are what a search finds, corrected by what the manager knows
 * better: changes that are not flushed, and those that were flushed or read since the search began.
 */
export class InverseCollection implements Collection<object> {
  readonly #host: CollectionHost;
  readonly #entry: Entry;
  readonly #relation: Relation;
  readonly #back: Relation;

  constructor(host: CollectionHost, owner: Entry, relation: Relation) {
    this.#host = host;
    this.#entry = owner;
    this.#relation = relation;
    this.#back = inverseOf(relation);
  }

  async load(): Promise<object[]> {
    for (const asked = new Set<Entry>(); ; ) {
      const members = await this.#members();
      const unloaded = members.filter((entry) => !entry.loaded && !asked.has(entry));
      if (unloaded.length === 0) return members.filter(({ loaded }) => loaded).map(({ entity }) => entity);
      for (const entry of unloaded) asked.add(entry);
      await Promise.all(unloaded.map((entry) => this.#host.fetch(entry)));
    }
  }

  async count(): Promise<number> {
    const counted = await this.#ask(() => this.#host.count(this.#relation.target, this.#criteria()));
    return counted ?? (await this.load()).length;
  }

  async slice(offset: number, length?: number): Promise<object[]> {
    const found = await this.#ask(() => this.#search({ offset, limit: length }));
    return found?.map(({ entity }) => entity) ?? cut(await this.load(), offset, length);
  }

  add(...entities: object[]): void {
    for (const entity of entities) this.#link(this.#host.objects.target(this.#relation, entity), 'add');
  }

  remove(...entities: object[]): void {
    for (const entity of entities) this.#link(this.#host.objects.target(this.#relation, entity), 'remove');
  }

  async *[Symbol.asyncIterator](): AsyncIterator<object> {
    yield* await this.load();
  }

  /** It is left out of its owner's JSON. */
  toJSON(): undefined {}

  get #owner(): Entry {
    return this.#entry.self;
  }

  get #side(): InverseSide {
    const side = this.#owner.inverse.get(this.#relation);
    if (!side) throw new TypeError(`${this.#owner.label} has no ${this.#relation.name}`);
    return side;
  }

  get #revision(): number {
    return this.#host.history.revision(this.#relation.target);
  }

  /** Records may still link to an id that was removed and is about to be created again. */
  get #isKnownToServer(): boolean {
    const { exists, status, key } = this.#owner;
    return exists || (status === 'new' && this.#host.history.removedSince(0, key) !== undefined);
  }

  #link(given: Entry, way: 'add' | 'remove'): void {
    const { name, many } = this.#back;
    const entry = given.exists ? this.#host.identities.current(given) : given;
    const { entity, token } = this.#owner;
    if (many) {
      this.#host.objects.wire(entry);
      const ids = entry.entity[name];
      if (ids instanceof IdCollection) ids[way](entity);
    } else if (way === 'add') entry.entity[name] = entity;
    else if (Entry.of(entry.entity[name])?.token === token) entry.entity[name] = null;
    this.#side.added[way === 'add' ? 'add' : 'delete'](entry);
  }

  async #members(): Promise<Entry[]> {
    const { identities, links } = this.#host;
    const back = this.#back;
    const fetched = this.#isKnownToServer ? this.#fetch() : undefined;
    const found = new Set(await fetched?.entries);
    const unflushed = await this.#unflushed();
    const isNewer = (entry: Entry): boolean => entry.outdates(fetched?.at ?? 0, back.name);
    const candidates = [...found, ...[...(this.#side.arrivals ?? [])].filter(isNewer), ...unflushed];
    return [...new Set(candidates.map((entry) => identities.current(entry)))].filter((entry) => {
      if (entry.doomed || entry.missing || !(entry.model.isA(this.#relation.target) || !entry.loaded)) return false;
      // Some servers leave the key that was searched by out of their records.
      const isUnquestioned = found.has(entry) && !isNewer(entry) && !links.relinked(entry, back);
      return isUnquestioned || links.holds(entry, back, this.#owner);
    });
  }

  async #unflushed(): Promise<Entry[]> {
    const unflushed = await this.#host.links.unflushed(this.#back, this.#owner);
    return [...[...this.#side.added].filter(({ status }) => status === 'draft'), ...unflushed];
  }

  /** The server's answer, unless that would be wrong or the members are here already. */
  async #ask<Answer>(question: () => Promise<Answer>): Promise<Answer | undefined> {
    const revision = this.#revision;
    const isFlushed = async (): Promise<boolean> =>
      (await this.#unflushed()).length === 0 && this.#owner.exists && revision === this.#revision;
    if (this.#side.fetched?.revision === revision || !(await isFlushed())) return undefined;
    const answer = await question();
    return (await isFlushed()) ? answer : undefined;
  }

  #fetch(): NonNullable<InverseSide['fetched']> {
    const side = this.#side;
    const revision = this.#revision;
    if (side.fetched?.revision === revision) return side.fetched;
    side.arrivals ??= new Set();
    // Stamped after the search's own start, so that what the search brings does not count as newer.
    const fetched = { entries: this.#search({}), at: now(), revision };
    fetched.entries.catch(() => {
      if (side.fetched === fetched) side.fetched = undefined;
    });
    side.fetched = fetched;
    return fetched;
  }

  #search(range: Range): Promise<Entry[]> {
    const { target, orderBy } = this.#relation;
    return this.#host.search(target, this.#criteria(), { order: orderBy, ...range }, this.#back);
  }

  #criteria(): object {
    return { [this.#back.name]: this.#owner.entity };
  }
}
