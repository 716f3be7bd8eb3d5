import type { Write } from '../errors.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Model, Relation } from '../mapping/model.ts';
import { keyOf, labelOf } from '../values/codec.ts';
import type { Values } from '../values/instances.ts';

/** How an entity differs from what the server has. For a new one, that is all of it. */
export interface Changes {
  /** What is sent. */
  record: ApiRecord;
  /** For each changed field and embedded object: its `part` of the record, and the `keys` in that which differ. */
  values: Map<string, { part: ApiRecord; keys: string[] }>;
  /** For each changed relation, the identities of its targets. */
  links: Map<string, string[]>;
}

/** A write that has left, and that the server may or may not have applied. */
export interface SentWrite extends Changes {
  operation: Write['operation'];
  /** Set if it ended with no clear answer. `isAbsent` says that a search since would have found a create, and did not. */
  doubt?: { at: number; error: unknown; isAbsent?: boolean };
}

/** What is known of a relation that has `mappedBy`. */
export interface InverseSide {
  /** What the entity's property holds. */
  readonly handle: object;
  /** What was added through the collection. The manager may know a new member in no other way. */
  readonly added: Set<Entry>;
  /** What the server was found to link here, once there has been a fetch that might lack it. */
  arrivals?: Set<Entry>;
  fetched?: { at: number; revision: number; entries: Promise<Entry[]> } | undefined;
}

const entries = new WeakMap<object, Entry>();

/** What a manager knows about one entity. */
export class Entry {
  #entity: Values;
  #id: ApiRecord | undefined;
  #key: string | undefined;
  #successor: Entry | undefined;
  /** A reference's model may become a subclass when it loads. */
  model: Model;
  /** A `draft` was never persisted. `new` and `removing` await a flush. */
  status: 'draft' | 'new' | 'stored' | 'removing' | 'removed';
  /** When `remove` was last called for it. */
  doomedAt = 0;
  /** False for a reference, which has only its id and what was assigned to it. */
  loaded: boolean;
  /** Whether the server was last seen to lack the record. */
  missing = false;
  sent: SentWrite | undefined;
  /** What the server has for each field and embedded object, as its part of the record. Absent if that is unknown. */
  readonly savedValues = new Map<string, ApiRecord>();
  /** Likewise for each owned relation, as the identities of its targets. */
  readonly savedLinks = new Map<string, readonly string[]>();
  /** The record's nested objects as the server has them, unmapped keys included. */
  readonly nested: ApiRecord = Object.create(null);
  /** When the whole record was known: the start of the read that brought it, or the end of its create. */
  knownAt = 0;
  /** The same for each property that was known by itself since. */
  readonly stamps = new Map<string, number>();
  readonly inverse = new Map<Relation, InverseSide>();

  /** With an id it is a reference; without one, a draft. */
  constructor(model: Model, entity: Values, id?: ApiRecord) {
    this.model = model;
    this.#entity = entity;
    this.id = id;
    this.status = id ? 'stored' : 'draft';
    this.loaded = !id;
    entries.set(entity, this);
  }

  static of(value: unknown): Entry | undefined {
    return typeof value === 'object' && value !== null ? entries.get(value)?.self : undefined;
  }

  /** This entry, or the one that it was merged into. */
  get self(): Entry {
    return this.#successor?.self ?? this;
  }

  mergeInto(successor: Entry): void {
    this.#successor = successor;
  }

  get entity(): Values {
    return this.#entity;
  }

  set entity(entity: Values) {
    this.#entity = entity;
    entries.set(entity, this);
  }

  /** The id map, once it is known. */
  get id(): ApiRecord | undefined {
    return this.#id;
  }

  set id(id: ApiRecord | undefined) {
    this.#id = id;
    this.#key = id && identity(this.model, id);
  }

  /** Its identity, once its id is known. */
  get key(): string | undefined {
    return this.#key;
  }

  /** What links are compared by. Two objects that stand for one id have the same. */
  get token(): string | Entry {
    return this.#key ?? this;
  }

  get label(): string {
    return labelOf(this.model, this.id);
  }

  /** Whether the server has the record. */
  get exists(): boolean {
    return this.status === 'stored' || this.status === 'removing';
  }

  /** Whether it was removed, or will be at the next flush. */
  get doomed(): boolean {
    return this.status === 'removing' || this.status === 'removed';
  }

  /** Whether the property can be read. */
  has(name: string): boolean {
    if (this.loaded) return true;
    return Object.getOwnPropertyDescriptor(this.entity, name)?.enumerable ?? this.model.build !== undefined;
  }

  /** Whether a write with no known outcome yet has this property in it. */
  isSending(name: string): boolean {
    return this.sent !== undefined && (this.sent.values.has(name) || this.sent.links.has(name));
  }

  /** Whether a read that began `at` a time may tell of an older state of the property than is known here. */
  outdates(at: number, name: string): boolean {
    return this.knownAt > at || (this.stamps.get(name) ?? 0) > at || this.isSending(name);
  }

  /** What a relation's property holds now. */
  targets({ name, many }: Pick<Relation, 'name' | 'many'>): unknown[] {
    const value = this.has(name) ? this.entity[name] : null;
    if (value == null) return [];
    return many && typeof value === 'object' && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : [value];
  }
}

/** Text that is the same for one record, and for no other. */
export function identity(model: Model, id: ApiRecord): string {
  return `${model.root.name}:${keyOf(id)}`;
}
