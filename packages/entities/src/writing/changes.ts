import { isDeepStrictEqual } from 'node:util';
import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Entry } from '../tracking/entry.ts';
import type { Session } from '../tracking/session.ts';
import { absent, bareId, unfit } from '../values/codec.ts';

/** How an entity differs from what the server has. For a new one, that is all of it but the id. */
export interface Changes {
  record: ApiRecord;
  /** Notes that the server now has `record`. What was edited in the meantime stays a change. */
  commit(): void;
  /** Notes that the server may or may not have it, so that these properties are sent next time whatever they hold. */
  doubt(): void;
}

/** Throws if a value does not fit. A link to an entity that does not exist yet is left out, and so stays a change. */
export function changesOf(entry: Entry, { codec, hydrator }: Session): Changes {
  const { model, entity, label, savedValues, savedTargets } = entry;
  const record: ApiRecord = {};
  const commits: (() => void)[] = [];
  const changed: string[] = [];
  for (const property of model.values) {
    const { name } = property;
    if (!entry.has(name)) continue;
    const part = codec.write(property, entity[name], label);
    for (const [key, value] of Object.entries(part)) {
      if (isDeepStrictEqual(value, savedValues.get(name)?.[key])) continue;
      record[key] = value;
      changed.push(name);
    }
    commits.push(() => savedValues.set(name, part));
  }
  for (const relation of model.owned) {
    if (!entry.relinked(relation)) continue;
    const targets = entry.targets(relation).map((value) => hydrator.target(relation, value, label));
    const [first] = targets;
    if (!first) absent(relation, entity[relation.name], label);
    else if (first.doomed && !relation.many)
      throw unfit(label, relation, `it refers to ${first.label}, which is removed`);
    const settled = targets.filter((target) => target.exists || target.doomed);
    if (entry.exists && settled.length < targets.length) continue;
    const sent = settled.filter((target) => !target.doomed);
    const ids = sent.flatMap(({ id }) => (id ? [bareId(id)] : []));
    record[relation.apiField] = relation.many ? ids : (ids[0] ?? null);
    changed.push(relation.name);
    const entities = sent.map((target) => target.entity);
    commits.push(() => savedTargets.set(relation.name, entities));
  }
  return {
    record,
    commit() {
      for (const commit of commits) commit();
    },
    doubt() {
      for (const name of changed) for (const saved of [savedValues, savedTargets]) saved.delete(name);
    },
  };
}
