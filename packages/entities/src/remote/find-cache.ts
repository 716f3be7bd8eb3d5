import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { atLeast, isRecord } from '@trunkline/core';
import pTimeout from 'p-timeout';
import type { EntityDefinition } from '../mapping/definition.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import { keyOf } from '../values/codec.ts';
import { perTick } from './per-tick.ts';

/** A store that takes longer has failed. */
const PATIENCE = 2000;

/** The part of Keyv that the cache uses. Each method may return a promise. */
export interface CacheStore {
  get(key: string): unknown;
  set(key: string, value: unknown, ttl: number): unknown;
  delete(key: string): unknown;
}

/** A cache for `find`, which managers can share. */
export interface CacheOptions {
  store: CacheStore;
  /** In milliseconds. The default is 60 000. */
  ttl?: number | undefined;
  /** Starts every key. The default is `trunkline:`. */
  prefix?: string | undefined;
  /** Gets the store's failures, which never fail a call. By default they go to stderr. */
  onError?: ((error: unknown) => void) | undefined;
}

/** For each store, the finds under way in this process. A write removes its key's, as they may hold the old record. */
const fetches = new WeakMap<CacheStore, Set<{ key: string }>>();

/** Keeps found records as the server sent them. */
export class FindCache {
  readonly #store: CacheStore;
  readonly #ttl: number;
  readonly #prefix: string;
  readonly #onError: (error: unknown) => void;
  readonly #fetches: Set<{ key: string }>;

  // The look-ups of one tick end together, so that their misses still share a round trip.
  readonly #lookUp = perTick((keys: string[]) => {
    const found = Promise.all(
      keys.map((key) => this.#attempt(async () => unpack(await this.#store.get(this.#prefix + key)))),
    );
    return keys.map(async (_, at) => (await found)[at]);
  });

  constructor({ store, ttl = 60_000, prefix = 'trunkline:', onError }: CacheOptions) {
    if (typeof store?.get !== 'function') throw new TypeError('The cache option needs a store: { store: new Keyv() }');
    this.#store = store;
    this.#ttl = atLeast(1, 'cache.ttl', ttl);
    this.#prefix = prefix;
    this.#onError = onError ?? ((error) => console.error('The entity cache failed:', error));
    this.#fetches = fetches.get(store) ?? new Set();
    fetches.set(store, this.#fetches);
  }

  /** The cached record, or else what `fetch` gives. "Not found" is not kept. */
  async through(
    key: string,
    ruleFor: (record: ApiRecord) => EntityDefinition['cache'],
    fetch: () => Promise<unknown>,
  ): Promise<unknown> {
    const cached = await this.#lookUp(key, key);
    if (isRecord(cached)) return cached;
    const ticket = { key };
    this.#fetches.add(ticket);
    try {
      const record = await fetch();
      if (!isRecord(record) || !this.#fetches.has(ticket)) return record;
      const rule = ruleFor(record);
      if (rule !== false) {
        await this.#attempt(() => this.#store.set(this.#prefix + key, pack(record), rule?.ttl ?? this.#ttl));
      }
      return record;
    } finally {
      this.#fetches.delete(ticket);
    }
  }

  async evict(key: string): Promise<void> {
    for (const ticket of this.#fetches) if (ticket.key === key) this.#fetches.delete(ticket);
    await this.#attempt(() => this.#store.delete(this.#prefix + key));
  }

  async #attempt(action: () => unknown): Promise<unknown> {
    try {
      const message = `The store gave no answer in ${PATIENCE} ms`;
      return await pTimeout(Promise.resolve(action()), { milliseconds: PATIENCE, message });
    } catch (error) {
      this.#onError(error);
      return undefined;
    }
  }
}

/** A store keeps JSON, so a record with more than that in it, such as XML-RPC's dates, is kept as text. */
function pack(record: ApiRecord): unknown {
  return isDeepStrictEqual(JSON.parse(keyOf(record)), record) ? record : serialize(record).toString('base64');
}

function unpack(stored: unknown): unknown {
  return typeof stored === 'string' ? deserialize(Buffer.from(stored, 'base64')) : stored;
}
