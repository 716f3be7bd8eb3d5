import { EntityNotFoundError } from '../errors.ts';
import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Model } from '../mapping/model.ts';
import type { Endpoint } from '../remote/endpoint.ts';
import type { Codec } from '../values/codec.ts';
import type { Entry } from './entry.ts';
import { Hydrator } from './hydrator.ts';
import { IdentityMap, identity } from './identity-map.ts';
import { apiQuery, type Range } from './query.ts';

/** A manager's state, and the reads that fill it. */
export class Session {
  readonly identities = new IdentityMap();
  readonly hydrator: Hydrator = new Hydrator(this);
  readonly models: readonly Model[];
  readonly codec: Codec;
  readonly #endpoints: ReadonlyMap<Model, Endpoint>;
  readonly #finding = new Map<string, Promise<ApiRecord | null>>();
  readonly #revisions = new Map<Model, number>();
  /** For each hierarchy, its creates that are under way. */
  readonly #creating = new Map<Model, Promise<unknown>>();
  readonly #removing = new Set<Entry>();

  constructor(models: readonly Model[], codec: Codec, endpoints: ReadonlyMap<Model, Endpoint>) {
    this.models = models;
    this.codec = codec;
    this.#endpoints = endpoints;
  }

  endpoint(model: Model): Endpoint {
    const endpoint = this.#endpoints.get(model);
    if (!endpoint) throw new TypeError(`${model.name} has the type ${model.type}, so it has no records of its own`);
    return endpoint;
  }

  async find(model: Model, id: ApiRecord): Promise<Entry | undefined> {
    let entry = this.identities.get(model, id);
    if (!entry?.loaded) {
      const key = identity(model, id);
      const finding =
        this.#finding.get(key) ??
        this.endpoint(model)
          .find(id)
          .finally(() => this.#finding.delete(key));
      this.#finding.set(key, finding);
      const record = await finding;
      await this.#creating.get(model.root);
      if (entry) entry.missing = !record;
      entry = record ? this.hydrator.hydrate(model, record) : undefined;
    }
    return entry;
  }

  async search(model: Model, criteria: object, range: Range): Promise<Entry[]> {
    const query = apiQuery(this.codec, model, criteria, range);
    const records = query ? await this.endpoint(model).search(query) : [];
    await this.#creating.get(model.root);
    return records.map((record) => this.hydrator.hydrate(model, record));
  }

  async count(model: Model, criteria: object): Promise<number> {
    const query = apiQuery(this.codec, model, criteria);
    return query ? this.endpoint(model).count(query.criteria) : 0;
  }

  async load(entry: Entry): Promise<object> {
    const found = entry.loaded || !entry.id ? entry : await this.find(entry.model, entry.id);
    if (!found) throw new EntityNotFoundError(`Cannot load ${entry.label}: the server has no such record`);
    return found.entity;
  }

  async refresh(entry: Entry): Promise<void> {
    const { model, id } = entry;
    if (!id || !entry.exists) throw new EntityNotFoundError(`Cannot refresh ${entry.label}: it is not on the server`);
    await this.endpoint(model).evict(id);
    const record = await this.endpoint(model).find(id);
    if (!record) throw new EntityNotFoundError(`Cannot refresh ${entry.label}: the server has no such record`);
    this.hydrator.hydrate(model, record, true);
    if (entry.status === 'removing') entry.status = 'stored';
    for (const collection of entry.collections.values()) collection.forget();
  }

  /** A read may bring a record whose new object does not know its id yet, so reads wait for `create` to end. */
  expect(model: Model, create: Promise<unknown>): void {
    // An API factory's create might itself wait for a read.
    if (!this.endpoint(model).hasPlainCreate) return;
    const earlier = this.#creating.get(model.root);
    const ended = (): unknown => earlier;
    this.#creating.set(model.root, create.then(ended, ended));
  }

  doom(entry: Entry): void {
    entry.status = 'removing';
    this.#removing.add(entry);
  }

  /** The entries that the next flush will remove. */
  get removals(): Entry[] {
    for (const entry of this.#removing) if (entry.status !== 'removing') this.#removing.delete(entry);
    return [...this.#removing];
  }

  /** A number that changes with each write to the model's records, after which a loaded collection is stale. */
  revision(model: Model): number {
    return this.#revisions.get(model.root) ?? 0;
  }

  /** Lets go of what was read before a write. */
  async invalidate(model: Model, id: ApiRecord | undefined): Promise<void> {
    this.#revisions.set(model.root, this.revision(model) + 1);
    if (id) await this.endpoint(model).evict(id);
  }
}
