import type { Collection } from '../entity-types.ts';
import type { Relation } from '../mapping/model.ts';
import { assign } from '../values/instances.ts';
import type { CollectionHost } from './collection-host.ts';
import { Entry } from './entry.ts';
import { cut } from './query.ts';

/**
 * The owning side of a `manyToMany`, whose ids came with the record. A member that the server lacks is not shown, and
 * its id stays in the list: the record may only be hidden from this caller.
 */
export class IdCollection implements Collection<object> {
  readonly #host: CollectionHost;
  readonly #owner: Entry;
  readonly #relation: Relation;
  #members: Entry[] = [];

  private constructor(host: CollectionHost, owner: Entry, relation: Relation) {
    this.#host = host;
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
  static fill(host: CollectionHost, owner: Entry, relation: Relation, members: Entry[]): void {
    const collection = IdCollection.of(owner, relation) ?? new IdCollection(host, owner, relation);
    collection.#members = members;
    assign(owner.model, owner.entity, relation.name, collection);
    host.links.touch(owner);
  }

  /** Lets go of removed members that the server's list lacks too, so that a new record with such an id is not linked. */
  static prune(owner: Entry, relation: Relation): void {
    const collection = IdCollection.of(owner, relation);
    const saved: readonly unknown[] | undefined = owner.savedLinks.get(relation.name);
    if (!collection || !saved) return;
    collection.#members = collection.#members.filter(
      ({ self }) => self.status !== 'removed' || saved.includes(self.key),
    );
  }

  async load(): Promise<object[]> {
    const missing = this.#entries().filter((entry) => entry.missing && !entry.doomed);
    const asked = new Map<Entry, Entry | undefined>();
    await this.#fetch([...missing, ...this.#living()], asked);
    return this.#slice(0, undefined, asked);
  }

  async count(): Promise<number> {
    return this.#living().length;
  }

  slice(offset: number, length?: number): Promise<object[]> {
    return this.#slice(offset, length, new Map());
  }

  add(...entities: object[]): void {
    const members = this.#live.#members;
    for (const entry of entities.map((entity) => this.#host.objects.target(this.#relation, entity))) {
      if (!members.some(({ self }) => self.token === entry.token)) members.push(entry);
    }
    this.#host.links.touch(this.#owner.self);
  }

  remove(...entities: object[]): void {
    const tokens = new Set(entities.map((entity) => Entry.of(entity)?.token));
    this.#live.#members = this.#live.#members.filter(({ self }) => !tokens.has(self.token));
    this.#host.links.touch(this.#owner.self);
  }

  async *[Symbol.asyncIterator](): AsyncIterator<object> {
    yield* await this.load();
  }

  /** The members as they stand, loaded or not. */
  *[Symbol.iterator](): Iterator<object> {
    for (const { self } of this.#live.#members) yield self.entity;
  }

  /** It is left out of its owner's JSON. */
  toJSON(): undefined {}

  /** If the owner was merged into another entity, that one's collection. */
  get #live(): IdCollection {
    const { self } = this.#owner;
    return (self !== this.#owner && IdCollection.of(self, this.#relation)) || this;
  }

  /** A member that turns out to be gone makes room for the next, and members may change during a fetch. */
  async #slice(offset: number, length: number | undefined, asked: Map<Entry, Entry | undefined>): Promise<object[]> {
    for (;;) {
      const wanted = cut(this.#living(), offset, length);
      const unknown = wanted.filter((entry) => !entry.loaded && !asked.has(entry));
      if (unknown.length === 0)
        return wanted.flatMap((entry) => (entry.loaded ? entry : asked.get(entry)) ?? []).map(({ entity }) => entity);
      await this.#fetch(unknown, asked);
    }
  }

  async #fetch(entries: Entry[], asked: Map<Entry, Entry | undefined>): Promise<void> {
    await Promise.all(entries.map(async (entry) => asked.set(entry, await this.#host.fetch(entry))));
  }

  #entries(): Entry[] {
    return this.#live.#members.map((entry) => this.#host.identities.current(entry));
  }

  #living(): Entry[] {
    return this.#entries().filter((entry) => !entry.doomed && !entry.missing);
  }
}
