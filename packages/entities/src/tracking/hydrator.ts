import { isRecord } from '@trunkline/core';
import { ConversionError, show } from '../errors.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import { choices } from '../mapping/mapping-error.ts';
import type { Model, Relation } from '../mapping/model.ts';
import { absent, type Codec, labelOf, put, unfit, type Values } from '../values/codec.ts';
import { type CollectionHost, IdCollection, InverseCollection } from './collections.ts';
import { Entry } from './entry.ts';
import type { IdentityMap } from './identity-map.ts';

interface HydratorHost extends CollectionHost {
  readonly models: readonly Model[];
  readonly codec: Codec;
  readonly identities: IdentityMap;
}

/** Makes entity objects: from records, from ids, and from what the application built. */
export class Hydrator {
  readonly #session: HydratorHost;

  constructor(session: HydratorHost) {
    this.#session = session;
  }

  /** The one object for an id. Until it is loaded, reading any other field throws. */
  reference(model: Model, idValues: Values): Entry {
    const { codec, identities } = this.#session;
    const id = codec.writeId(model.id, idValues, model.name);
    const known = identities.get(model, id);
    if (known) {
      if (!known.loaded && model !== known.model && model.isA(known.model)) this.#shape(known, model);
      return known;
    }
    const entry = new Entry(model, {}, id);
    for (const { name } of model.id) put(entry.entity, name, idValues[name]);
    this.#shape(entry, model);
    identities.set(entry, id);
    return entry;
  }

  /** The one object for a record. What is already in memory wins over the record, unless `overwrite`. */
  hydrate(asked: Model, record: ApiRecord, overwrite = false): Entry {
    const { codec, identities } = this.#session;
    const idValues = codec.readId(asked.id, record, asked.name);
    const id = codec.writeId(asked.id, idValues, asked.name);
    const known = identities.get(asked, id);
    if (known?.loaded && !overwrite) return known;
    const model = variantOf(asked, record, labelOf(asked, id));
    const where = labelOf(model, id);
    // All is converted before any is assigned, so that a bad record changes nothing.
    const values = model.values.map((property) => {
      const value = codec.read(property, record, where);
      return { name: property.name, value, saved: codec.write(property, value, where) };
    });
    const links = model.owned.map((relation) => ({ relation, targets: this.#references(relation, record, where) }));

    const entry = this.reference(model, idValues);
    if (entry.model !== model) this.#shape(entry, model);
    const takes = (name: string): boolean => overwrite || !entry.has(name);
    for (const { name, value, saved } of values) {
      if (overwrite || !entry.savedValues.has(name)) entry.savedValues.set(name, saved);
      if (takes(name)) put(entry.entity, name, value);
    }
    for (const { relation, targets } of links) {
      const { name, many } = relation;
      const entities = targets.map(({ entity }) => entity);
      if (overwrite || !entry.savedTargets.has(name)) entry.savedTargets.set(name, entities);
      if (!takes(name)) continue;
      if (many) IdCollection.fill(this.#session, entry, relation, targets);
      else put(entry.entity, name, entities[0] ?? null);
    }
    if (overwrite) for (const { name } of model.id) put(entry.entity, name, idValues[name]);
    entry.loaded = true;
    return entry;
  }

  /** Takes on an object that the application built. */
  draft(model: Model, entity: Values): Entry {
    if (model.root.variants.size > 0 && !model.discriminators.some((each) => each.model === model)) {
      throw new TypeError(`Cannot make a ${model.name}: it is not in the discriminatorMap. Make one of its subclasses`);
    }
    const entry = new Entry(model, entity);
    for (const { name, nullable } of [...model.values, ...model.owned]) {
      if (nullable && entity[name] === undefined) put(entity, name, null);
    }
    this.wire(entry);
    return entry;
  }

  /** The entry of an entity, or of a new instance of a mapped class. */
  entryOf(value: unknown): Entry | undefined {
    const known = Entry.of(value);
    if (known || !isRecord(value)) return known;
    const classes = this.#session.models.filter((model) => model.type === 'entity' && model.class);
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
    if (entry && !this.#session.models.includes(entry.model))
      throw unfit(where, relation, `${entry.label} is another manager's. ${advice}`);
    throw unfit(where, relation, `expected a ${target.name}, but found ${entry?.label ?? show(value)}. ${advice}`);
  }

  /** Gives an entity its `load` method and its collections, which take over any array that stands in their place. */
  wire(entry: Entry): void {
    const { entity, model } = entry;
    if (!('load' in entity)) {
      Object.defineProperty(entity, 'load', { value: () => this.#session.load(entry), configurable: true });
    }
    for (const relation of model.owned) {
      if (!relation.many || !entry.has(relation.name) || IdCollection.of(entry, relation)) continue;
      const members = entry.targets(relation).map((value) => this.target(relation, value, entry.label));
      IdCollection.fill(this.#session, entry, relation, members);
    }
    for (const relation of model.inverse) {
      const { name, target, mappedBy } = relation;
      const known = entry.collections.get(relation);
      if (known && entity[name] === known.handle) continue;
      if (known && entry.exists) {
        put(entity, name, known.handle);
        throw unfit(entry.label, relation, `it cannot be assigned. Set ${target.name}.${mappedBy} instead`);
      }
      const members = entry.targets(relation).map((value) => this.target(relation, value, entry.label));
      const collection = known ?? new InverseCollection(this.#session, entry, relation);
      entry.collections.set(relation, collection);
      put(entity, name, collection.handle);
      for (const replaced of collection.unflushed) collection.remove(replaced.entity);
      for (const member of members) collection.add(member.entity);
    }
  }

  #shape(entry: Entry, model: Model): void {
    const { entity } = entry;
    entry.model = model;
    Object.setPrototypeOf(entity, model.prototype);
    for (const { name } of [...model.values, ...model.owned]) {
      if (Object.hasOwn(entity, name)) continue;
      Object.defineProperty(entity, name, {
        configurable: true,
        get() {
          throw new Error(`Cannot read ${name} of ${entry.label}, which is not loaded. Await its load() first`);
        },
        set: (value) => put(entity, name, value),
      });
    }
    this.wire(entry);
  }

  #references(relation: Relation, record: ApiRecord, where: string): Entry[] {
    const { target, many, name } = relation;
    const value = record[relation.apiField] ?? absent(relation, record[relation.apiField], where);
    if (value === null) return [];
    const ids = many ? value : [value];
    if (!Array.isArray(ids)) throw unfit(where, relation, `expected an array of ids, but found ${show(value)}`);
    return ids.map((id) => this.reference(target, this.#session.codec.readId(target.id, id, `${where}, in ${name}`)));
  }
}

function variantOf({ root }: Model, record: ApiRecord, where: string): Model {
  const key = root.definition.discriminatorField;
  const model = key === undefined ? root : root.variants.get(String(record[key]));
  if (model) return model;
  const found = show(record[key ?? '']);
  throw new ConversionError(
    `${where}, field ${key}: expected one of ${choices(root.variants.keys())}, but found ${found}`,
  );
}
