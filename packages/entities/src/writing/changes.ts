import { isDeepStrictEqual } from 'node:util';
import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Field, Relation } from '../mapping/model.ts';
import type { Changes, Entry } from '../tracking/entry.ts';
import type { Session } from '../tracking/session.ts';
import { absent, bareId, unfit } from '../values/codec.ts';
import { overlay } from '../values/unmapped-keys.ts';

/** All but the id. Throws if a value does not fit. A link to an entity that does not exist yet is left for later. */
export function changesOf(entry: Entry, session: Session): Changes {
  const { model, entity, label } = entry;
  const changes: Changes = { record: {}, values: new Map(), links: new Map() };
  for (const property of model.values) {
    const { name } = property;
    if (!entry.has(name)) continue;
    const part = session.codec.write(property, entity[name], label);
    const saved = entry.savedValues.get(name) ?? {};
    const keys = Object.keys(part).filter((key) => !isDeepStrictEqual(part[key], saved[key]));
    if (keys.length === 0) continue;
    const whole = overlay([property], [part, saved, entry.nested]);
    for (const key of keys) changes.record[key] = whole[key];
    changes.values.set(name, { part, keys });
  }
  for (const relation of model.owned) {
    const targets = session.links.relinked(entry, relation) ? sendable(entry, relation, session) : undefined;
    if (!targets) continue;
    const keys = targets.flatMap(({ key }) => key ?? []);
    if (isDeepStrictEqual(keys, entry.savedLinks.get(relation.name))) continue;
    const ids = targets.flatMap(({ id }) => (id ? [bareId(id)] : []));
    changes.record[relation.apiField] = relation.many ? ids : (ids[0] ?? null);
    changes.links.set(relation.name, keys);
  }
  return changes;
}

/** The targets to send for a relation. Undefined if the server's link must stay for now. */
function sendable(entry: Entry, relation: Relation, { objects, identities }: Session): Entry[] | undefined {
  const { label } = entry;
  const targets = entry.targets(relation).map((value) => identities.current(objects.target(relation, value, label)));
  const [first] = targets;
  if (!first) absent(relation, entry.entity[relation.name], label);
  if (relation.many) {
    const saved: readonly unknown[] = entry.savedLinks.get(relation.name) ?? [];
    return targets.filter((target) => !target.doomed && (target.exists || saved.includes(target.key)));
  }
  if (first?.doomed) throw unfit(label, relation, `it refers to ${first.label}, which is removed`);
  if (!first || first.exists) return targets;
  return entry.exists ? undefined : [];
}

/** The id map for what an entity's properties hold. */
export function idOf(entry: Entry, { codec }: Session, fields: Field[] = entry.model.id): ApiRecord {
  const values = Object.fromEntries(fields.map(({ name }) => [name, entry.entity[name]]));
  return codec.writeId(fields, values, entry.label);
}

/** The part of the id that the application sets. */
export function assignedId(entry: Entry, session: Session): ApiRecord {
  return idOf(
    entry,
    session,
    entry.model.id.filter(({ generated }) => !generated),
  );
}

/** Those of the `changes` that a record from the server shows. */
export function shownIn(record: ApiRecord, changes: Changes, entry: Entry, { codec, hydrator }: Session): Changes {
  const { model, label } = entry;
  const shown: Changes = { record, values: new Map(), links: new Map() };
  for (const property of model.values) {
    const change = changes.values.get(property.name);
    if (!change) continue;
    const theirs = codec.write(property, codec.read(property, record, label), label);
    if (change.keys.every((key) => isDeepStrictEqual(theirs[key], change.part[key]))) {
      shown.values.set(property.name, change);
    }
  }
  for (const relation of model.owned) {
    const keys = changes.links.get(relation.name);
    // A server need not keep the order of a list.
    if (keys && isDeepStrictEqual(keys.toSorted(), hydrator.linksIn(relation, record, label).sort())) {
      shown.links.set(relation.name, keys);
    }
  }
  return shown;
}

export function sizeOf({ values, links }: Changes): number {
  return values.size + links.size;
}
