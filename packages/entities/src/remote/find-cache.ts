import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { atLeast, checkOptions, isRecord } from '@trunkline/core';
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

interface Ticket {
  key: string;
  isVoid?: boolean;
  storing?: Promise<unknown>;
}

/** For each store, the finds under way in this process. A write voids its key's, as they may hold the old record. */
const fetches = new WeakMap<CacheStore, Set<Ticket>>();

/** Keeps found records as the server sent them. */
export class FindCache {
  readonly #store: CacheStore;
  readonly #ttl: number;
  readonly #prefix: string;
  readonly #onError: (error: unknown) => void;
  readonly #fetches: Set<Ticket>;

  /** Keys that the store failed to delete, and that this manager therefore does not read. */
  readonly #stale = new Set<string>();

  // The look-ups of one tick end together, so that their misses still share a round trip.
  readonly #lookUp = perTick((keys: string[]) => {
    const found = Promise.all(
      keys.map((key) => this.#attempt(async () => unpack(await this.#store.get(this.#prefix + key)))),
    );
    return keys.map(async (_, at) => (await found)[at]);
  });

  constructor(options: CacheOptions) {
    const { store, ttl = 60_000, prefix = 'trunkline:', onError } = options;
    if (typeof store?.get !== 'function') throw new TypeError('The cache option needs a store: { store: new Keyv() }');
    checkOptions("The entity manager's cache", options, { store: true, ttl: true, prefix: true, onError: true });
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
    afresh: boolean,
  ): Promise<unknown> {
    const cached = afresh || this.#stale.has(key) ? undefined : await this.#lookUp(key, key);
    if (isRecord(cached)) return cached;
    const ticket: Ticket = { key };
    this.#fetches.add(ticket);
    try {
      const record = await fetch();
      if (!isRecord(record) || ticket.isVoid) return record;
      const rule = ruleFor(record);
      if (rule !== false) {
        ticket.storing = this.#attempt(() => this.#store.set(this.#prefix + key, pack(record), rule?.ttl ?? this.#ttl));
        await ticket.storing;
      }
      return record;
    } finally {
      this.#fetches.delete(ticket);
    }
  }

  async evict(key: string): Promise<void> {
    const tickets = [...this.#fetches].filter((ticket) => ticket.key === key);
    for (const ticket of tickets) ticket.isVoid = true;
    // A store need not keep the order of a set and a delete.
    await Promise.all(tickets.map(({ storing }) => storing));
    const isDeleted = await this.#attempt(async () => {
      await this.#store.delete(this.#prefix + key);
      return true;
    });
    this.#stale[isDeleted ? 'delete' : 'add'](key);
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
