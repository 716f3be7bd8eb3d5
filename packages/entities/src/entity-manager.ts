import { atLeast, type Client, checkOptions, isRecord, messageOf } from '@trunkline/core';
import type { EntityOf, IdKeyOf, Named, UntypedEntity } from './entity-types.ts';
import { show, type Write } from './errors.ts';
import type { Class, EntityDefinition } from './mapping/definition.ts';
import type { ApiFactory } from './mapping/entity-api.ts';
import { linkModels } from './mapping/link-models.ts';
import { choices, MappingError } from './mapping/mapping-error.ts';
import { findModel, type Model } from './mapping/model.ts';
import { type BatchedCall, batchedCalls } from './remote/batched-calls.ts';
import { Endpoint } from './remote/endpoint.ts';
import { type CacheOptions, FindCache } from './remote/find-cache.ts';
import { Repository } from './repository.ts';
import { Entry } from './tracking/entry.ts';
import { Session } from './tracking/session.ts';
import { Codec } from './values/codec.ts';
import { accessorOf } from './values/instances.ts';
import { TypeRegistry } from './values/type-registry.ts';
import { Ledger } from './writing/ledger.ts';
import { UnitOfWork } from './writing/unit-of-work.ts';

type Registry<Item> = Readonly<Record<string, Item>>;

/** What an `EntityManager` takes. */
export interface EntityManagerOptions<Definitions extends EntityDefinition = EntityDefinition> {
  /** By the names that mappings give as `client.name`. The manager never closes them. */
  clients: Registry<Client>;
  entities: readonly Definitions[];
  /** The default has the built-in types. */
  types?: TypeRegistry | undefined;
  /** Classes to hydrate into, by the name of an entity or embeddable. */
  classes?: Registry<Class> | undefined;
  /** Makes the objects of mapped classes, for those that need their constructor to run: `(Class) => new Class()`. */
  instantiate?: ((Class: new (...args: unknown[]) => object) => object) | undefined;
  /** Subclasses of `Repository`, by the names that mappings give as `repositoryClass`. */
  repositories?: Registry<Class> | undefined;
  /** By the names that mappings give as `api.factory`. */
  apiFactories?: Registry<ApiFactory> | undefined;
  /** Off by default. */
  cache?: CacheOptions | undefined;
  /** The most calls in one batch. The default is 1000, a server's own; 1 is for a server that takes no batches. */
  maxBatch?: number | undefined;
}

type RepositoryOf<Definition, All> = Definition extends {
  repositoryClass: abstract new (...args: never[]) => infer Own;
}
  ? Own
  : Repository<EntityOf<Definition, All>, IdKeyOf<Definition, All>>;

type ShortName<Name> = Name extends `${string}\\${infer Rest}` ? ShortName<Rest> : Name;
type KnownName<Definition> = Definition extends { name: infer Name }
  ? string extends Name
    ? never
    : Name | ShortName<Name>
  : never;

/**
 * Remote records as objects: one for each id, fetched when needed, and written by `flush`.
 * It keeps every entity that it meets, so make one for each request or job.
 */
export class EntityManager<Definitions extends EntityDefinition = EntityDefinition> {
  readonly #session: Session;
  readonly #ledger: Ledger;
  readonly #work: UnitOfWork;
  readonly #repositoryClasses = new Map<Model, typeof Repository>();
  readonly #repositories = new Map<Model, Repository>();

  /** Throws a `MappingError` if a mapping is wrong, or names something that the options lack. It makes no call. */
  constructor(options: EntityManagerOptions<Definitions>) {
    checkOptions('new EntityManager()', options, {
      clients: true,
      entities: true,
      types: true,
      classes: true,
      instantiate: true,
      repositories: true,
      apiFactories: true,
      cache: true,
      maxBatch: true,
    });
    const { types = new TypeRegistry() } = options;
    const maxBatch = Math.floor(atLeast(1, 'maxBatch', options.maxBatch ?? 1000));
    const cache = options.cache && new FindCache(options.cache);
    const models = linkModels(options.entities);
    for (const [name, Own] of Object.entries(options.classes ?? {})) {
      findModel(models, name, (problem) => new MappingError(`classes.${name}: ${problem}`)).class = Own;
    }
    const senders = new Map<Client, BatchedCall>();
    const endpoints = new Map<Model, Endpoint>();
    for (const model of models) {
      checkTypes(model, types);
      if (options.instantiate) useConstructor(model, options.instantiate);
      if (model.type !== 'entity') continue;
      const client = named(model.source('client'), 'client.name', model.client.name ?? '', 'clients', options.clients);
      const send = senders.get(client) ?? batchedCalls(client, maxBatch);
      senders.set(client, send);
      const source = model.source('api');
      const given = source.definition.api?.factory;
      const factory =
        typeof given === 'string' ? named(source, 'api.factory', given, 'apiFactories', options.apiFactories) : given;
      endpoints.set(model, new Endpoint(model, { client, send, factory, cache }));
      this.#repositoryClasses.set(model, repositoryClassOf(model.source('repositoryClass'), options.repositories));
    }
    this.#session = new Session(models, new Codec(types), endpoints);
    this.#ledger = new Ledger(this.#session);
    this.#work = new UnitOfWork(this.#session, this.#ledger);
  }

  /** The repository of an entity, by its name, its definition or its class; or a custom repository, by its own class. */
  getRepository<Name extends KnownName<Definitions>>(name: Name): RepositoryOf<Named<Definitions, Name>, Definitions>;
  getRepository<Own extends { methodName(method: string): string }>(
    repository: abstract new (...args: never[]) => Own,
  ): Own;
  getRepository<Entity>(entityClass: abstract new (...args: never[]) => Entity): Repository<Entity>;
  getRepository<Definition extends EntityDefinition>(definition: Definition): RepositoryOf<Definition, Definitions>;
  getRepository<Entity = UntypedEntity, IdKey extends PropertyKey = 'id'>(
    name: string extends Definitions['name'] ? string : never,
  ): Repository<Entity, IdKey>;
  getRepository(entity: unknown): unknown {
    const model = this.#modelOf(entity);
    const Own = this.#repositoryClasses.get(model) ?? Repository;
    const repository = this.#repositories.get(model) ?? new Own({ session: this.#session, model });
    this.#repositories.set(model, repository);
    return repository;
  }

  /** Has the next flush create an entity, and the new ones that it leads to. It also undoes `remove`. */
  persist<Entity extends object>(entity: Entity): Entity {
    this.#ledger.persist(this.#entryOf(entity, 'persist'));
    return entity;
  }

  /** Has the next flush remove an entity, which need not be loaded. */
  remove(entity: object): void {
    this.#ledger.remove(this.#entryOf(entity, 'remove'));
  }

  /**
   * Sends creates, then patches, then removes, and resolves with them. A value that does not fit rejects it before
   * anything is sent. A failed write rejects it with a `FlushError`.
   */
  flush(): Promise<Write[]> {
    return this.#work.flush();
  }

  /**
   * Says what became of an entity's uncertain write. If it was not applied, the next flush sends it again.
   * A create that was applied needs the `id` that the server chose.
   */
  settle(entity: object, outcome: { applied: boolean; id?: unknown }): void {
    const entry = this.#entryOf(entity, 'settle');
    if (typeof outcome?.applied !== 'boolean') {
      throw new TypeError(`Cannot settle ${entry.label}: give { applied: true } or { applied: false }`);
    }
    checkOptions('settle()', outcome, { applied: true, id: 'strict' });
    this.#ledger.settle(entry, outcome);
  }

  /** Reads an entity again, past the cache and after any flush that is under way, and drops its unflushed changes. */
  async refresh(entity: object): Promise<void> {
    await this.#session.refresh(this.#entryOf(entity, 'refresh'), this.#work.flushed);
  }

  /** Forgets every entity and unflushed change. Objects from before are no longer tracked. */
  clear(): void {
    this.#ledger.clear();
  }

  #modelOf(entity: unknown): Model {
    const { models } = this.#session;
    const fail = (problem: string): Error => new TypeError(`Cannot get a repository: ${problem}`);
    if (typeof entity !== 'function') {
      return findModel(models, String(entity instanceof Object && 'name' in entity ? entity.name : entity), fail);
    }
    const users = models.filter((model) => model.class === entity || this.#repositoryClasses.get(model) === entity);
    const model = users.find((candidate) => users.every((other) => other.isA(candidate)));
    if (!model) throw fail(`${users.length} mappings use the class ${entity.name}. Give the entity's name`);
    return model;
  }

  #entryOf(entity: object, action: string): Entry {
    const { objects, identities, models } = this.#session;
    const entry = objects.entryOf(entity);
    if (!entry) {
      throw new TypeError(
        `Cannot ${action} ${show(entity)}: it is not an entity. Make it with a repository's create()`,
      );
    }
    if (!models.includes(entry.model) || (entry.exists && !identities.has(entry))) {
      throw new TypeError(
        `Cannot ${action} ${entry.label}: it is another manager's, or from before clear(). Find it again`,
      );
    }
    return entry;
  }
}

function named<Item>(model: Model, key: string, name: string, option: string, registry: Registry<Item> = {}): Item {
  const item = Object.hasOwn(registry, name) ? registry[name] : undefined;
  if (item) return item;
  throw model.mistake(
    key.split('.'),
    `the manager's ${option} option lacks "${name}". It has ${choices(Object.keys(registry))}`,
  );
}

function repositoryClassOf(model: Model, registry: Registry<Class> | undefined): typeof Repository {
  const given = model.definition.repositoryClass ?? Repository;
  const Own = typeof given === 'string' ? named(model, 'repositoryClass', given, 'repositories', registry) : given;
  if (isRepositoryClass(Own)) return Own;
  throw model.mistake(['repositoryClass'], `${Own.name} does not extend Repository`);
}

function isRepositoryClass(value: Class): value is typeof Repository {
  return value === Repository || value.prototype instanceof Repository;
}

function checkTypes(model: Model, types: TypeRegistry): void {
  for (const field of model.properties.values()) {
    if (field.kind !== 'field') continue;
    try {
      types.get(field.type).checkOptions?.(field.options);
    } catch (error) {
      throw field.mistake([types.names.includes(field.type) ? 'options' : 'type'], messageOf(error));
    }
  }
}

function useConstructor(model: Model, instantiate: NonNullable<EntityManagerOptions['instantiate']>): void {
  const Own = model.lineage.find((each) => each.class)?.class;
  if (!Own || model.type === 'mappedSuperclass') return;
  for (const property of model.properties.values()) {
    const accessor = accessorOf(model, property.name);
    if (accessor && !(accessor.get && accessor.set)) {
      throw property.mistake([], `${Own.name} needs both a getter and a setter for it`);
    }
  }
  model.build = () => {
    // Only the application knows the constructor's parameters, and `abstract` means nothing at run time.
    const made = instantiate(Own as new (...args: unknown[]) => object);
    if (made instanceof Own && isRecord(made) && !Entry.of(made)) return made;
    throw new TypeError(`The instantiate option must give a new ${Own.name}, but it gave ${show(made)}`);
  };
}
