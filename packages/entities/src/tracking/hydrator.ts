import { isDeepStrictEqual } from 'node:util';
import { ConversionError, show } from '../errors.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import { choices } from '../mapping/mapping-error.ts';
import type { Embedded, Field, Model, Relation } from '../mapping/model.ts';
import { absent, labelOf, unfit } from '../values/codec.ts';
import { assign, standIn } from '../values/instances.ts';
import { snapshot } from '../values/snapshot.ts';
import { nestedKeys } from '../values/unmapped-keys.ts';
import type { EntityObjects, ObjectsHost } from './entity-objects.ts';
import { Entry, identity } from './entry.ts';
import { IdCollection } from './id-collection.ts';

interface HydratorHost extends ObjectsHost {
  readonly objects: EntityObjects;
}

/** A record, and the time at which the read that brought it began. */
export interface Reply {
  record: ApiRecord;
  at: number;
}

/** Fills entities from records. A reply never replaces what is known from a later read or write. */
export class Hydrator {
  readonly #host: HydratorHost;

  constructor(host: HydratorHost) {
    this.#host = host;
  }

  /** The id map in a record, or in a relation's value. */
  idOf(model: Model, record: unknown): ApiRecord {
    const { codec } = this.#host;
    return codec.writeId(model.id, codec.readId(model.id, record, model.name), model.name);
  }

  /** The one object for a record. What is in memory wins over the record, except in a `back` relation that is unchanged. */
  hydrate(asked: Model, reply: Reply, back?: Relation): Entry {
    const { codec, identities, links, objects } = this.#host;
    const idValues = codec.readId(asked.id, reply.record, asked.name);
    const id = codec.writeId(asked.id, idValues, asked.name);
    const known = identities.get(asked, id);
    if (!known?.loaded) {
      return this.#fill(
        asked,
        id,
        reply,
        (model) => objects.reference(model, idValues),
        (entry, name) => entry.has(name),
      );
    }
    known.missing = false;
    if (back && known.model.isA(back.owner) && back.apiField in reply.record && known.exists) {
      if (known.outdates(reply.at, back.name) || links.relinked(known, back)) return known;
      this.#link(known, back, this.#references(back, reply.record, known.label), false);
      known.stamps.set(back.name, reply.at);
    }
    return known;
  }

  /** Notes what an entity holds, and gives a way to overwrite that with a record. What is edited in between stays. */
  overwriter(entry: Entry): (reply: Reply) => void {
    const before = this.#contents(entry);
    return (reply) => {
      const { model, id = {} } = entry;
      const after = this.#contents(entry);
      const lists = model.owned.flatMap(({ name, many }) => (many ? name : []));
      // A flush takes removed members out of a list, which is no edit.
      const living = (contents: Contents | undefined, name: string): Contents | undefined =>
        lists.includes(name) && Array.isArray(contents)
          ? contents.filter((each) => Entry.of(each)?.status !== 'removed')
          : contents;
      const edited = this.#edited(entry).filter(
        (name) => !isSame(living(before.get(name), name), living(after.get(name), name)),
      );
      const keeps = (_: Entry, name: string): boolean =>
        edited.includes(name) || (after.has(name) && entry.outdates(reply.at, name));
      this.#fill(model, id, reply, () => entry, keeps);
      const idValues = this.#host.codec.readId(model.id, id, entry.label);
      for (const { name } of model.id) assign(entry.model, entry.entity, name, idValues[name]);
    };
  }

  /** Makes one entity of two that turn out to have the same id. The twin's unflushed changes carry over. */
  merge(twin: Entry, entry: Entry): void {
    for (const name of this.#edited(twin)) {
      const relation = entry.model.owned.find((each) => each.name === name && each.many);
      const members = relation && twin.targets(relation).map((each) => this.#host.objects.target(relation, each));
      if (relation && members) IdCollection.fill(this.#host, entry, relation, members);
      else assign(entry.model, entry.entity, name, twin.entity[name]);
    }
    for (const [relation, { added }] of twin.inverse) {
      for (const member of added) entry.inverse.get(relation)?.added.add(member);
    }
    twin.mergeInto(entry);
    standIn(twin.entity, entry.entity, entry.model);
  }

  /** Keeps the nested objects that a record has for some properties. */
  keepNested(entry: Entry, properties: readonly (Field | Embedded)[], record: ApiRecord): void {
    for (const key of nestedKeys(properties)) entry.nested[key] = snapshot(record[key] ?? null);
  }

  /** The identities that a record has for a relation. */
  linksIn(relation: Relation, record: ApiRecord, where: string): string[] {
    return idsIn(relation, record, where).map((id) => identity(relation.target, this.idOf(relation.target, id)));
  }

  #fill(
    asked: Model,
    id: ApiRecord,
    { record, at }: Reply,
    entryFor: (model: Model) => Entry,
    keeps: (entry: Entry, name: string) => boolean,
  ): Entry {
    const { codec, objects } = this.#host;
    const model = variantOf(asked, record, labelOf(asked, id));
    const where = labelOf(model, id);
    // All is converted before any is assigned, so that a bad record changes nothing.
    const values = model.values.map((property) => {
      const value = codec.read(property, record, where);
      return { property, value, saved: codec.write(property, value, where) };
    });
    const links = model.owned.map((relation) => ({ relation, targets: this.#references(relation, record, where) }));

    const entry = entryFor(model);
    objects.reshape(entry, model);
    for (const { property, value, saved } of values) {
      const { name } = property;
      const isKept = keeps(entry, name);
      if (!isKept) assign(model, entry.entity, name, value);
      if (isKept && entry.outdates(at, name)) continue;
      // What a setter makes of a value is no edit.
      entry.savedValues.set(name, model.build && !isKept ? codec.write(property, entry.entity[name], where) : saved);
      this.keepNested(entry, [property], record);
    }
    for (const { relation, targets } of links) {
      const isKept = keeps(entry, relation.name);
      if (!isKept || !entry.outdates(at, relation.name)) this.#link(entry, relation, targets, isKept);
    }
    entry.knownAt = Math.max(entry.knownAt, at);
    entry.loaded = true;
    entry.missing = false;
    return entry;
  }

  #link(entry: Entry, relation: Relation, targets: Entry[], isKept: boolean): void {
    this.#host.links.save(
      entry,
      relation,
      targets.flatMap(({ key }) => key ?? []),
    );
    if (isKept) return;
    if (relation.many) IdCollection.fill(this.#host, entry, relation, targets);
    else assign(entry.model, entry.entity, relation.name, targets[0]?.entity ?? null);
  }

  #references(relation: Relation, record: ApiRecord, where: string): Entry[] {
    const { target, name } = relation;
    const { codec, objects } = this.#host;
    return idsIn(relation, record, where).map((id) =>
      objects.reference(target, codec.readId(target.id, id, `${where}, in ${name}`)),
    );
  }

  /** The properties that differ from what the server has, or may. */
  #edited(entry: Entry): string[] {
    const { model, savedValues } = entry;
    const isEdited = (each: Field | Embedded): boolean =>
      entry.has(each.name) && !isDeepStrictEqual(this.#part(entry, each), savedValues.get(each.name));
    const relinked = model.owned.filter((relation) => this.#host.links.relinked(entry, relation));
    return [...model.values.filter(isEdited), ...relinked].map(({ name }) => name);
  }

  /** For each property that can be read, a copy that later edits do not reach. */
  #contents(entry: Entry): Map<string, Contents> {
    const contents = new Map<string, Contents>();
    for (const property of [...entry.model.values, ...entry.model.owned]) {
      if (!entry.has(property.name)) continue;
      const isValue = property.kind === 'field' || property.kind === 'embedded';
      contents.set(property.name, isValue ? this.#part(entry, property) : entry.targets(property));
    }
    return contents;
  }

  /** A value that does not fit is given as it is, in a list. */
  #part(entry: Entry, property: Field | Embedded): Contents {
    const value = entry.entity[property.name];
    try {
      return this.#host.codec.write(property, value, entry.label);
    } catch {
      return [value];
    }
  }
}

/** Part of a record, or a list of things that are compared by identity. */
type Contents = ApiRecord | unknown[];

function isSame(a: Contents | undefined, b: Contents | undefined): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return isDeepStrictEqual(a, b);
  return a.length === b.length && a.every((each, at) => Object.is(Entry.of(each) ?? each, Entry.of(b[at]) ?? b[at]));
}

function idsIn(relation: Relation, record: ApiRecord, where: string): unknown[] {
  const value = record[relation.apiField] ?? absent(relation, record[relation.apiField], where);
  if (value === null) return [];
  const ids = relation.many ? value : [value];
  if (Array.isArray(ids)) return ids;
  throw unfit(where, relation, `expected an array of ids, but found ${show(value)}`);
}

function variantOf({ root }: Model, record: ApiRecord, where: string): Model {
  const key = root.definition.discriminatorField;
  const model = root.variantOf(record);
  if (model) return model;
  const found = show(record[key ?? '']);
  throw new ConversionError(
    `${where}, field ${key}: expected one of ${choices(root.variants.keys())}, but found ${found}`,
  );
}
