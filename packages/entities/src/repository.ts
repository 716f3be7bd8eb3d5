import { type Client, checkOptions, isRecord, type Params } from '@trunkline/core';
import type { Criteria, IdOf, Initial, Order, Reference, UntypedEntity } from './entity-types.ts';
import { ConversionError, show } from './errors.ts';
import { choices } from './mapping/mapping-error.ts';
import type { Model } from './mapping/model.ts';
import type { Entry } from './tracking/entry.ts';
import { wholeNumber } from './tracking/query.ts';
import type { Session } from './tracking/session.ts';
import { assign, instanceOf, type Values } from './values/instances.ts';

/** What `findBy` takes. */
export interface FindOptions<Entity> {
  order?: Order<Entity> | undefined;
  limit?: number | undefined;
  offset?: number | undefined;
}

/** What `iterate` takes. */
export interface IterateOptions<Entity> {
  /** The id is added to it, so that pages do not overlap. */
  order?: Order<Entity> | undefined;
  /** The default is 100. */
  pageSize?: number | undefined;
}

/** Finds and makes the entities of one mapping. Extend it for custom methods; the manager constructs it. */
export class Repository<Entity = UntypedEntity, IdKey extends PropertyKey = 'id'> implements AsyncIterable<Entity> {
  readonly #session: Session;
  readonly #model: Model;
  /** The client that the mapping names. */
  readonly client: Client;

  /** @internal */
  constructor({ session, model }: { session: Session; model: Model }) {
    this.#session = session;
    this.#model = model;
    this.client = session.endpoint(model).context.client;
  }

  /** The entity with an id, or null. It makes no call if the manager has loaded it already. */
  async find(id: IdOf<Entity, IdKey>): Promise<Entity | null> {
    const model = this.#model;
    const entry = await this.#session.find(model, this.#session.codec.writeId(model.id, id, model.name));
    return entry?.model.isA(model) && !entry.doomed ? this.#entityOf(entry) : null;
  }

  /** The entities that match every one of the criteria. */
  async findBy(criteria: Criteria<Entity>, options: FindOptions<Entity> = {}): Promise<Entity[]> {
    const stray = Object.keys(options).find((key) => !['order', 'limit', 'offset'].includes(key));
    if (stray)
      throw new TypeError(`Unknown option "${stray}" for finding ${this.#model.name}. Use order, limit or offset`);
    return (await this.#session.search(this.#model, criteria, options)).map((entry) => this.#entityOf(entry));
  }

  /** The first entity that matches, or null. */
  async findOneBy(criteria: Criteria<Entity>, options?: Omit<FindOptions<Entity>, 'limit'>): Promise<Entity | null> {
    return (await this.findBy(criteria, { ...options, limit: 1 }))[0] ?? null;
  }

  /** Every entity, in one call. */
  findAll(options?: FindOptions<Entity>): Promise<Entity[]> {
    return this.findBy({} as Criteria<Entity>, options);
  }

  /** How many entities match. */
  count(criteria?: Criteria<Entity>): Promise<number> {
    return this.#session.count(this.#model, criteria ?? {});
  }

  /** The entities that match. Each page is fetched when the loop reaches it. */
  async *iterate(criteria?: Criteria<Entity>, options: IterateOptions<Entity> = {}): AsyncGenerator<Entity, void> {
    checkOptions('iterate()', options, { order: true, pageSize: true });
    const limit = wholeNumber('pageSize', options.pageSize ?? 100, 1);
    const order: Values = { ...options.order };
    for (const { name } of this.#model.id) order[name] ??= 'ASC';
    let previous: Entry[] = [];
    for (let offset = 0; ; offset += previous.length) {
      const page = await this.#session.search(this.#model, criteria ?? {}, { order, limit, offset });
      if (page.length === 0) return;
      if (page.every((entry, at) => entry.label === previous[at]?.label) && page.length === previous.length) {
        throw new Error(
          `Cannot page through ${this.#model.name}: the server sent a page twice. Does it ignore offset?`,
        );
      }
      for (const entry of page) yield this.#entityOf(entry);
      // A server may cap pages below the limit, so only a page shorter than the one before is surely the last.
      if (page.length < previous.length) return;
      previous = page;
    }
  }

  /** Every entity, by pages. */
  [Symbol.asyncIterator](): AsyncGenerator<Entity, void> {
    return this.iterate();
  }

  /** The entity with an id, with no call. It can be linked, changed and removed without being loaded. */
  getReference(id: IdOf<Entity, IdKey>): Reference<Entity, IdKey> {
    const { codec, objects } = this.#session;
    const { id: fields, name } = this.#model;
    const entry = objects.reference(this.#model, codec.readId(fields, codec.writeId(fields, id, name), name));
    return entry.entity as Reference<Entity, IdKey>;
  }

  /** A new entity, to hand to the manager's `persist`. */
  create(values?: Initial<Entity>): Entity {
    const { name: entityName, properties } = this.#model;
    const entity = instanceOf(this.#model);
    for (const [name, value] of Object.entries(values ?? {})) {
      if (!properties.has(name))
        throw new TypeError(`${entityName} has no "${name}". It has ${choices(properties.keys())}`);
      assign(this.#model, entity, name, value);
    }
    return this.#entityOf(this.#session.objects.draft(this.#model, entity));
  }

  /** The server's name for a mapped method, such as `find` or a custom one. */
  methodName(method: string): string {
    return this.#session.endpoint(this.#model).context.methodName(method);
  }

  /** Calls a mapped method. Neither params nor result are converted. */
  call(method: string, params?: Params): Promise<unknown> {
    return this.#session.call(this.#model, method, params);
  }

  /** The entity for a record that a custom method gave. */
  hydrate(record: unknown): Entity {
    if (!isRecord(record))
      throw new ConversionError(`${this.#model.name}: expected a record, but found ${show(record)}`);
    return this.#entityOf(this.#session.hydrate(this.#model, record));
  }

  // `Entity` describes the mapping, which the hydrator has just enforced.
  #entityOf(entry: Entry): Entity {
    return entry.entity as Entity;
  }
}
