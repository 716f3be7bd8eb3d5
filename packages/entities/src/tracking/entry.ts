import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Model, Relation } from '../mapping/model.ts';
import { labelOf, type Values } from '../values/codec.ts';

const entries = new WeakMap<object, Entry>();

/** The side of one of an entity's relations that has `mappedBy`. */
export interface InverseSide {
  readonly handle: object;
  readonly unflushed: Entry[];
  holds(entry: Entry): boolean;
  add(entity: object): void;
  remove(entity: object): void;
  forget(): void;
}

/** What a manager knows about one entity. */
export class Entry {
  readonly entity: Values;
  /** A reference's model may become a subclass when it loads. */
  model: Model;
  /** A `draft` was never persisted. `new` and `removing` await a flush. */
  status: 'draft' | 'new' | 'stored' | 'removing' | 'removed';
  /** The id map, once it is known. */
  id: ApiRecord | undefined;
  /** False for a reference, which has only its id and what was assigned to it. */
  loaded: boolean;
  /** Set on a reference whose record the server lacks. */
  missing = false;
  /** What the server has for each field and embedded object, as its part of the record. */
  readonly savedValues = new Map<string, ApiRecord>();
  /** What the server has for each owned relation. Objects, as a target may have no id yet. */
  readonly savedTargets = new Map<string, readonly unknown[]>();
  readonly collections = new Map<Relation, InverseSide>();

  /** With an id it is a reference; without one, a draft. */
  constructor(model: Model, entity: Values, id?: ApiRecord) {
    this.model = model;
    this.entity = entity;
    this.id = id;
    this.status = id ? 'stored' : 'draft';
    this.loaded = !id;
    entries.set(entity, this);
  }

  static of(value: unknown): Entry | undefined {
    return typeof value === 'object' && value !== null ? entries.get(value) : undefined;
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
    return this.loaded || Object.getOwnPropertyDescriptor(this.entity, name)?.enumerable === true;
  }

  /** What an owned relation holds now. */
  targets({ name, many }: Pick<Relation, 'name' | 'many'>): unknown[] {
    const value = this.has(name) ? this.entity[name] : null;
    if (value == null) return [];
    return many && typeof value === 'object' && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : [value];
  }

  /** Whether an owned relation differs from what the server has. */
  relinked(relation: Relation): boolean {
    const saved = this.savedTargets.get(relation.name);
    const now = this.targets(relation);
    const isSaved = (targets: unknown[]): boolean =>
      saved?.length === targets.length && targets.every((each, at) => each === saved[at]);
    // A list is sent without its removed members.
    const asSent = (): unknown[] => now.filter((each) => !Entry.of(each)?.doomed);
    return this.has(relation.name) && !isSaved(now) && !(relation.many && isSaved(asSent()));
  }
}
