import type { ApiFactory, Options } from './entity-api.ts';

export type Class = abstract new (...args: never[]) => object;
export type Direction = 'ASC' | 'DESC' | 'asc' | 'desc';
type Section<Entry> = Readonly<Record<string, Entry>>;

export interface FieldDefinition {
  /** A name in the `TypeRegistry`. The default is `string`. */
  type?: string;
  /** The record's key. The default is the property's name. */
  apiField?: string;
  /** The default is false. */
  nullable?: boolean;
  /** Handed to the type, such as the `format` of a `datetime`. */
  options?: Options;
}

export interface IdDefinition extends Omit<FieldDefinition, 'nullable'> {
  /** With `REMOTE` the server assigns the value. */
  generator?: { strategy: 'NONE' | 'REMOTE' };
}

export interface EmbeddedDefinition {
  /** The name of an `embeddable`. */
  target: string;
  /** The key of the nested object. The default is the property's name. */
  apiField?: string;
  /** If set, the values are not nested: they are the record's keys that start with this. */
  prefix?: string;
  /** The default is false. */
  nullable?: boolean;
}

export interface RelationDefinition {
  target: string;
  /** The key of the id or ids. The default is the property's name. */
  apiField?: string;
  /** The default is true. */
  nullable?: boolean;
  /** The target's property that is the other side of this one. */
  inversedBy?: string;
  /** The target's property that holds the id, if this side does not. */
  mappedBy?: string;
  orderBy?: Section<Direction>;
}

export interface ClientDefinition {
  /** A key of the manager's `clients`. */
  name?: string;
  /** `post` gives `post/find`, `post/search` and so on. */
  entityPath?: string;
  /** The default is a slash. */
  entityPathSeparator?: string;
  /** Method names that win over the path's, and custom ones. */
  methods?: Section<string>;
  /** The error code, or codes, by which the server says "not found". */
  notFoundCode?: number | readonly number[];
}

/** How one kind of record maps to objects. `defineEntity` and `loadMappings` both give these. */
export interface EntityDefinition {
  name: string;
  /** The default is `entity`. */
  type?: 'entity' | 'embeddable' | 'mappedSuperclass';
  /** The name of the definition to inherit from. */
  extends?: string;
  /** Objects get this class's prototype. Its constructor runs only if the manager has `instantiate`. */
  class?: Class;
  id?: Section<IdDefinition>;
  fields?: Section<FieldDefinition>;
  embedded?: Section<EmbeddedDefinition>;
  manyToOne?: Section<Omit<RelationDefinition, 'mappedBy' | 'orderBy'>>;
  oneToOne?: Section<Omit<RelationDefinition, 'orderBy'>>;
  oneToMany?: Section<Pick<RelationDefinition, 'target' | 'orderBy'> & { mappedBy: string }>;
  manyToMany?: Section<Omit<RelationDefinition, 'nullable'>>;
  /** The record's key that tells the entities of a hierarchy apart. */
  discriminatorField?: string;
  /** From that key's values to entity names. */
  discriminatorMap?: Section<string>;
  /** A subclass of `Repository`, or a key of the manager's `repositories`. */
  repositoryClass?: string | Class;
  /** `factory` is a function, or a key of the manager's `apiFactories`. */
  api?: { factory: string | ApiFactory; options?: Options };
  client?: ClientDefinition;
  /** This entity's own time in the manager's cache, in milliseconds; false keeps it out. */
  cache?: false | { ttl: number };
}
