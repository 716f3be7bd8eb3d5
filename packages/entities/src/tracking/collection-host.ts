import type { Model, Relation } from '../mapping/model.ts';
import type { Entry } from './entry.ts';
import type { History } from './history.ts';
import type { IdentityMap } from './identity-map.ts';
import type { Links } from './links.ts';
import type { Range } from './query.ts';

/** What a collection needs of its manager. */
export interface CollectionHost {
  readonly identities: IdentityMap;
  readonly links: Links;
  readonly history: History;
  readonly objects: { target(relation: Relation, value: unknown): Entry; wire(entry: Entry): void };
  /** The loaded entry, unless the server lacks its record. */
  fetch(entry: Entry): Promise<Entry | undefined>;
  /** Those that it finds take their `back` relation from the reply, unless that has an unflushed change. */
  search(model: Model, criteria: object, range: Range, back?: Relation): Promise<Entry[]>;
  count(model: Model, criteria: object): Promise<number>;
}
