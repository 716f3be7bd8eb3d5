import { isRecord } from '@trunkline/core';
import { show } from '../errors.ts';
import type { Model, Relation } from '../mapping/model.ts';
import { type Codec, unfit } from '../values/codec.ts';
import { assign, instanceOf, standIn, type Values } from '../values/instances.ts';
import type { CollectionHost } from './collection-host.ts';
import { Entry } from './entry.ts';
import { IdCollection } from './id-collection.ts';
import { InverseCollection } from './inverse-collection.ts';

export interface ObjectsHost extends CollectionHost {
  readonly models: readonly Model[];
  readonly codec: Codec;
  load(entry: Entry): Promise<object>;
}

/** Makes entity objects, from ids and from what the application built, and gives them their methods and collections. */
export class EntityObjects {
  readonly #host: ObjectsHost;

  constructor(host: ObjectsHost) {
    this.#host = host;
  }

  /** The one object for an id. Until it is loaded, reading any other field throws. */
  reference(model: Model, idValues: Values): Entry {
    const { codec, identities, history } = this.#host;
    const id = codec.writeId(model.id, idValues, model.name);
    const known = identities.get(model, id);
    if (known) {
      if (!known.loaded && model.isA(known.model)) this.reshape(known, model);
      return known;
    }
    const entry = new Entry(model, instanceOf(model), id);
    entry.missing = history.removedSince(0, entry.key) !== undefined;
    for (const { name } of model.id) assign(model, entry.entity, name, idValues[name]);
    this.#guard(entry, []);
    identities.set(entry, id);
    return entry;
  }

  /** Makes an entity one of another model of its hierarchy. */
  reshape(entry: Entry, model: Model): void {
    if (entry.model === model) return;
    const { entity: old, model: former } = entry;
    const kept = [...former.properties.keys()].filter((name) => entry.has(name));
    entry.model = model;
    if (model.build && model.prototype !== former.prototype) {
      // Only a constructor can give an object its `#private` fields.
      entry.entity = instanceOf(model);
      for (const name of kept) assign(model, entry.entity, name, old[name]);
      for (const [{ name }, { handle }] of entry.inverse) assign(model, entry.entity, name, handle);
    } else Object.setPrototypeOf(old, model.prototype);
    this.#guard(entry, kept);
    this.#host.links.touch(entry);
    if (entry.entity !== old) standIn(old, entry.entity, model);
  }

  /** Takes on an object that the application built. */
  draft(model: Model, entity: Values): Entry {
    if (model.root.variants.size > 0 && !model.discriminators.some((each) => each.model === model)) {
      throw new TypeError(`Cannot make a ${model.name}: it is not in the discriminatorMap. Make one of its subclasses`);
    }
    const entry = new Entry(model, entity);
    for (const { name, nullable } of [...model.values, ...model.owned]) {
      if (nullable && entity[name] === undefined) assign(model, entity, name, null);
    }
    this.wire(entry);
    return entry;
  }

  /** The entry of an entity, or of a new instance of a mapped class. */
  entryOf(value: unknown): Entry | undefined {
    const known = Entry.of(value);
    if (known || !isRecord(value)) return known;
    const classes = this.#host.models.filter((model) => model.type === 'entity' && model.class);
    for (let from = Object.getPrototypeOf(value); from; from = Object.getPrototypeOf(from)) {
      const model = classes.find((each) => each.prototype === from);
      if (model) return this.draft(model, value);
    }
    return undefined;
  }

  /** `entryOf`, for a value that must suit a relation. */
  target(relation: Relation, value: unknown, where = 'A collection'): Entry {
    const entry = this.entryOf(value);
    const { target } = relation;
    if (entry && (entry.model.isA(target) || (!entry.loaded && target.isA(entry.model)))) return entry;
    const advice = "Use its repository's create() or getReference()";
    if (entry && !this.#host.models.includes(entry.model))
      throw unfit(where, relation, `${entry.label} is another manager's. ${advice}`);
    throw unfit(where, relation, `expected a ${target.name}, but found ${entry?.label ?? show(value)}. ${advice}`);
  }

  /** Gives an entity its `load` method and its collections, which take over any array that stands in their place. */
  wire(entry: Entry): void {
    const { entity, model } = entry;
    const membersOf = (relation: Relation): Entry[] =>
      entry.targets(relation).map((value) => this.target(relation, value, entry.label));
    if (!('load' in entity)) {
      Object.defineProperty(entity, 'load', { value: () => this.#host.load(entry.self), configurable: true });
    }
    for (const relation of model.owned) {
      if (!relation.many || !entry.has(relation.name) || IdCollection.of(entry, relation)) continue;
      IdCollection.fill(this.#host, entry, relation, membersOf(relation));
    }
    for (const relation of model.inverse) {
      const { name, target, mappedBy, many } = relation;
      const known = entry.inverse.get(relation);
      if (known && entity[name] === known.handle) continue;
      if (known && entry.exists) {
        assign(model, entity, name, known.handle);
        throw unfit(entry.label, relation, `it cannot be assigned. Set ${target.name}.${mappedBy} instead`);
      }
      const members = entry.exists ? [] : membersOf(relation);
      const collection = new InverseCollection(this.#host, entry, relation);
      const side = known ?? { handle: many ? collection : loaderOf(collection), added: new Set<Entry>() };
      entry.inverse.set(relation, side);
      assign(model, entity, name, side.handle);
      for (const replaced of side.added) collection.remove(replaced.entity);
      for (const member of members) collection.add(member.entity);
    }
  }

  /** Has every property but the `kept` ones throw when it is read, whatever a constructor gave it. */
  #guard(entry: Entry, kept: readonly string[]): void {
    const { entity, model } = entry;
    for (const { name } of [...model.values, ...model.owned]) {
      if (kept.includes(name)) continue;
      Object.defineProperty(entity, name, {
        configurable: true,
        enumerable: false,
        get() {
          throw new Error(`Cannot read ${name} of ${entry.label}, which is not loaded. Await its load() first`);
        },
        set: (value) => {
          assign(entry.model, entity, name, value);
          this.#host.links.touch(entry);
        },
      });
    }
    this.wire(entry);
  }
}

/** What the property of a `oneToOne` holds: only a way to load the one member. */
function loaderOf(collection: InverseCollection): object {
  return { load: async () => (await collection.load()).at(-1) ?? null, toJSON: collection.toJSON };
}
