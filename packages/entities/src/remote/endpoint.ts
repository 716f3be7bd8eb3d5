import { type Client, isRecord, RpcError } from '@trunkline/core';
import { ConversionError, show } from '../errors.ts';
import type { EntityDefinition } from '../mapping/definition.ts';
import type { ApiContext, ApiFactory, ApiQuery, ApiRecord, EntityApi } from '../mapping/entity-api.ts';
import type { Model } from '../mapping/model.ts';
import { keyOf } from '../values/codec.ts';
import type { BatchedCall } from './batched-calls.ts';
import type { FindCache } from './find-cache.ts';

export interface EndpointParts {
  client: Client;
  send: BatchedCall;
  factory: ApiFactory | undefined;
  cache: FindCache | undefined;
}

const READS = ['find', 'search', 'count'];

/** One entity's side of the wire: method names, the shapes of params and results, and the cache. */
export class Endpoint {
  readonly context: ApiContext;
  readonly #model: Model;
  readonly #mapping: Model['client'];
  readonly #api: Partial<EntityApi>;
  readonly #cache: FindCache | undefined;

  constructor(model: Model, { client, send, factory, cache }: EndpointParts) {
    this.#model = model;
    this.#mapping = model.client;
    this.#cache = cache;
    this.context = {
      entity: model.name,
      client,
      options: model.source('api').definition.api?.options ?? {},
      methodName: (method) => this.#methodName(method),
      call: async (method, params) =>
        send({ method: this.#methodName(method), params, isRead: READS.includes(method) }),
    };
    this.#api = factory?.(this.context) ?? {};
  }

  /** Goes past the cache. */
  async findAfresh(id: ApiRecord): Promise<ApiRecord | null> {
    await this.evict(id);
    return this.find(id, true);
  }

  async find(id: ApiRecord, afresh = false): Promise<ApiRecord | null> {
    const fetch = (): Promise<unknown> => this.#orNull(this.#api.find?.(id) ?? this.context.call('find', id));
    // The record may turn out to be a subclass's, with a rule of its own.
    const ruleFor = (found?: ApiRecord): EntityDefinition['cache'] => {
      const model = found && this.#model.variantOf(found);
      return (model ?? this.#model).source('cache').definition.cache;
    };
    const record = await (this.#cache && ruleFor() !== false
      ? this.#cache.through(this.#key(id), ruleFor, fetch, afresh)
      : fetch());
    if (record == null || isRecord(record)) return record ?? null;
    throw this.#unexpected('find', 'a record or null', record);
  }

  async search(query: ApiQuery): Promise<ApiRecord[]> {
    const records = await (this.#api.search?.(query) ?? this.context.call('search', query));
    if (Array.isArray(records) && records.every(isRecord)) return records;
    throw this.#unexpected('search', 'an array of records', records);
  }

  async count(criteria: ApiRecord): Promise<number> {
    const count = await (this.#api.count?.(criteria) ?? this.context.call('count', { criteria }));
    if (typeof count !== 'object' && /^\d+$/.test(String(count))) return Number(count);
    throw this.#unexpected('count', 'an integer', count);
  }

  /** Whether a create is one call, and none of the user's code. */
  get hasPlainCreate(): boolean {
    return !this.#api.create;
  }

  async create(record: ApiRecord): Promise<unknown> {
    return this.#api.create?.(record) ?? this.context.call('create', record);
  }

  /** Like `remove`, it ends only once the cache has lost the record. A write that failed may still have been applied. */
  async patch(identifier: ApiRecord, patch: ApiRecord): Promise<void> {
    try {
      await (this.#api.patch?.(identifier, patch) ?? this.context.call('patch', { identifier, patch }));
    } finally {
      await this.evict(identifier);
    }
  }

  /** A record that is gone already counts as removed. */
  async remove(id: ApiRecord): Promise<void> {
    try {
      await this.#orNull(this.#api.remove?.(id) ?? this.context.call('remove', id));
    } finally {
      await this.evict(id);
    }
  }

  async evict(id: ApiRecord): Promise<void> {
    await this.#cache?.evict(this.#key(id));
  }

  #key(id: ApiRecord): string {
    const { root } = this.#model;
    return `${root.client.name}:${root.name}:${keyOf(id)}`;
  }

  #methodName(method: string): string {
    const { methods = {}, entityPath, entityPathSeparator = '/' } = this.#mapping;
    const name = Object.hasOwn(methods, method)
      ? methods[method]
      : entityPath && entityPath + entityPathSeparator + method;
    if (!name)
      throw this.#model.mistake(['client', 'methods'], `there is no method "${method}". Add it, or entityPath`);
    return name;
  }

  async #orNull(call: Promise<unknown>): Promise<unknown> {
    try {
      return await call;
    } catch (error) {
      if (error instanceof RpcError && [this.#mapping.notFoundCode].flat().includes(error.code)) return null;
      throw error;
    }
  }

  #unexpected(method: string, expected: string, result: unknown): Error {
    return new ConversionError(
      `${this.#model.name}: expected ${expected} from ${method}, but got ${show(result)}. An API factory can adapt it`,
    );
  }
}
