import type { Collection, Lazy } from '../entity-types.ts';
import type { Model, Relation } from '../mapping/model.ts';
import { put } from '../values/codec.ts';
import type { Entry } from './entry.ts';
import { type Range, wholeNumber } from './query.ts';

/** What a collection needs of its manager. */
export interface CollectionHost {
  /** The entries that the next flush will remove. */
  readonly removals: Entry[];
  load(entry: Entry): Promise<object>;
  search(model: Model, criteria: object, range: Range): Promise<Entry[]>;
  count(model: Model, criteria: object): Promise<number>;
  revision(model: Model): number;
  readonly hydrator: { target(relation: Relation, value: unknown): Entry; wire(entry: Entry): void };
}

/** The owning side of a `manyToMany`, whose ids came with the record. */
export class IdCollection implements Collection<object> {
  readonly #session: CollectionHost;
  readonly #owner: Entry;
  readonly #relation: Relation;
  #members: Entry[] = [];

  private constructor(session: CollectionHost, owner: Entry, relation: Relation) {
    this.#session = session;
    this.#owner = owner;
    this.#relation = relation;
  }

  /** The collection that an entity's property holds, unless it holds another's, or something else. */
  static of(owner: Entry, relation: Relation): IdCollection | undefined {
    const value = owner.has(relation.name) && owner.entity[relation.name];
    return value instanceof IdCollection && value.#owner === owner && value.#relation.name === relation.name
      ? value
      : undefined;
  }

  /** Gives an entity's relation these members. A collection that it has stays, since the application may hold it. */
  static fill(session: CollectionHost, owner: Entry, relation: Relation, members: Entry[]): void {
    const collection = IdCollection.of(owner, relation) ?? new IdCollection(session, owner, relation);
    collection.#members = members;
    put(owner.entity, relation.name, collection);
  }

  load(): Promise<object[]> {
    return this.slice(0);
  }

  async count(): Promise<number> {
    return this.#living().length;
  }

  async slice(offset: number, length?: number): Promise<object[]> {
    return Promise.all(cut(this.#living(), offset, length).map((entry) => this.#session.load(entry)));
  }

  add(...entities: object[]): void {
    for (const entry of entities.map((entity) => this.#session.hydrator.target(this.#relation, entity))) {
      if (!this.#members.includes(entry)) this.#members.push(entry);
    }
  }

  remove(...entities: object[]): void {
    this.#members = this.#members.filter(({ entity }) => !entities.includes(entity));
  }

  async *[Symbol.asyncIterator](): AsyncIterator<object> {
    yield* await this.load();
  }

  /** The members as they stand, loaded or not. */
  *[Symbol.iterator](): Iterator<object> {
    for (const { entity } of this.#members) yield entity;
  }

  /** It is left out of its owner's JSON. */
  toJSON(): undefined {}

  #living(): Entry[] {
    return this.#members.filter((entry) => !entry.doomed);
  }
}

/** The side of a relation that has `mappedBy`. Its members are found by a search, and changed on their own side. */
export class InverseCollection implements Collection<object> {
  readonly #handle: Collection<object> | Lazy<object | null>;
  readonly #session: CollectionHost;
  readonly #owner: Entry;
  readonly #relation: Relation;
  readonly #back: Relation;
  readonly #touched = new Set<Entry>();
  #fetched: { revision: number; entries: Promise<Entry[]> } | undefined;

  constructor(session: CollectionHost, owner: Entry, relation: Relation) {
    const back = relation.target.owned.find(({ name }) => name === relation.mappedBy);
    if (!back) throw relation.mistake(['mappedBy'], 'there is no such relation');
    this.#session = session;
    this.#owner = owner;
    this.#relation = relation;
    this.#back = back;
    const lazy = { load: async () => (await this.load()).at(-1) ?? null, toJSON: this.toJSON };
    this.#handle = relation.many ? this : lazy;
  }

  /** What the owner's property holds: for a `oneToOne`, only a way to load the one member. */
  get handle(): Collection<object> | Lazy<object | null> {
    return this.#handle;
  }

  /** Members that were added or removed here, and that the server does not yet know of. */
  get unflushed(): Entry[] {
    for (const entry of this.#touched) {
      if (entry.doomed || (entry.exists && !entry.relinked(this.#back))) this.#touched.delete(entry);
    }
    return [...this.#touched];
  }

  async load(): Promise<object[]> {
    const members = new Set([...(this.#owner.exists ? await this.#fetch() : []), ...this.unflushed]);
    const stays = (entry: Entry): boolean => this.holds(entry) || !entry.relinked(this.#back);
    return Promise.all(
      [...members].filter((entry) => !entry.doomed && stays(entry)).map((entry) => this.#session.load(entry)),
    );
  }

  async count(): Promise<number> {
    return this.#isLocal() ? (await this.load()).length : this.#session.count(this.#relation.target, this.#criteria());
  }

  async slice(offset: number, length?: number): Promise<object[]> {
    if (this.#isLocal()) return cut(await this.load(), offset, length);
    return (await this.#search({ offset, limit: length })).map(({ entity }) => entity);
  }

  add(...entities: object[]): void {
    for (const entity of entities) this.#link(this.#session.hydrator.target(this.#relation, entity), 'add');
  }

  remove(...entities: object[]): void {
    for (const entity of entities) this.#link(this.#session.hydrator.target(this.#relation, entity), 'remove');
  }

  async *[Symbol.asyncIterator](): AsyncIterator<object> {
    yield* await this.load();
  }

  /** It is left out of its owner's JSON. */
  toJSON(): undefined {}

  holds(entry: Entry): boolean {
    return entry.targets(this.#back).includes(this.#owner.entity);
  }

  forget(): void {
    this.#fetched = undefined;
  }

  #link(entry: Entry, way: 'add' | 'remove'): void {
    const { name, many } = this.#back;
    const owner = this.#owner.entity;
    if (many) {
      this.#session.hydrator.wire(entry);
      const ids = entry.entity[name];
      if (ids instanceof IdCollection) ids[way](owner);
    } else if (way === 'add') entry.entity[name] = owner;
    else if (entry.entity[name] === owner) entry.entity[name] = null;
    this.#touched.add(entry);
  }

  /** Whether the server's answer would be wrong, or is already here. */
  #isLocal(): boolean {
    if (!this.#owner.exists || this.unflushed.length > 0 || this.#fetched?.revision === this.#revision()) return true;
    const { root } = this.#relation.target;
    return this.#session.removals.some((entry) => entry.model.root === root && (!entry.loaded || this.holds(entry)));
  }

  #fetch(): Promise<Entry[]> {
    const revision = this.#revision();
    if (this.#fetched?.revision !== revision) {
      const entries = this.#search({});
      this.#fetched = { revision, entries };
      entries.catch(() => this.forget());
    }
    return this.#fetched.entries;
  }

  #search(range: { offset?: number; limit?: number | undefined }): Promise<Entry[]> {
    return this.#session.search(this.#relation.target, this.#criteria(), { order: this.#relation.orderBy, ...range });
  }

  #criteria(): object {
    return { [this.#back.name]: this.#owner.entity };
  }

  #revision(): number {
    return this.#session.revision(this.#relation.target);
  }
}

function cut<Item>(items: Item[], offset: number, length = items.length): Item[] {
  return items.slice(wholeNumber('offset', offset), offset + wholeNumber('length', length));
}
