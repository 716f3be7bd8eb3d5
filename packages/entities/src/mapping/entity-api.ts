import type { Client, Params } from '@trunkline/core';

/** A record, or part of one, with the server's keys and values. */
export type ApiRecord = Record<string, unknown>;
/** What a mapping hands to a field's type or to an API factory. */
export type Options = Readonly<Record<string, unknown>>;

/** A search, with the server's keys and values. */
export interface ApiQuery {
  criteria: ApiRecord;
  order: Record<string, 'ASC' | 'DESC'>;
  limit: number | null;
  offset: number | null;
}

/** The six operations on one entity's records. Keys and values are the server's; the manager checks the results. */
export interface EntityApi {
  /** Gives a record, or null. */
  find(id: ApiRecord): Promise<unknown>;
  /** Gives an array of records. */
  search(query: ApiQuery): Promise<unknown>;
  /** Gives an integer. */
  count(criteria: ApiRecord): Promise<unknown>;
  /** Gives the new id, bare or in a map. */
  create(record: ApiRecord): Promise<unknown>;
  patch(id: ApiRecord, patch: ApiRecord): Promise<unknown>;
  remove(id: ApiRecord): Promise<unknown>;
}

/** What an API factory is given. */
export interface ApiContext {
  /** The entity's name. */
  entity: string;
  client: Client;
  /** The mapping's `api.options`. */
  options: Options;
  /** The server's name for a mapped method, such as `find`. */
  methodName(method: string): string;
  /** Calls a mapped method, in one batch with the other calls of its tick. */
  call(method: string, params?: Params): Promise<unknown>;
}

/** Replaces the operations in which a server differs. Those that it leaves out keep the standard shapes. */
export type ApiFactory = (context: ApiContext) => Partial<EntityApi>;
