import type { Class, Direction, EntityDefinition } from './definition.ts';
import type { Options } from './entity-api.ts';
import { choices, type MappingError, mistake } from './mapping-error.ts';

interface BaseProperty {
  name: string;
  apiField: string;
  nullable: boolean;
  /** An error that points at one of this property's keys in its definition. */
  mistake(path: string[], problem: string): MappingError;
}

export interface Field extends BaseProperty {
  kind: 'field';
  type: string;
  options: Options;
  isId: boolean;
  generated: boolean;
}

export interface Embedded extends BaseProperty {
  kind: 'embedded';
  target: Model;
  prefix: string | undefined;
}

export interface Relation extends BaseProperty {
  kind: 'manyToOne' | 'oneToOne' | 'oneToMany' | 'manyToMany';
  target: Model;
  /** The model that declares it. */
  owner: Model;
  many: boolean;
  /** Set on the inverse side, which has nothing in the record. */
  mappedBy: string | undefined;
  inversedBy: string | undefined;
  orderBy: Readonly<Record<string, Direction>>;
}

export type Property = Field | Embedded | Relation;

/** A definition with its defaults filled in, its names resolved and what it inherits. `linkModels` fills it. */
export class Model {
  readonly definition: EntityDefinition;
  readonly name: string;
  readonly type: NonNullable<EntityDefinition['type']>;
  /** This model and then its ancestors. */
  readonly lineage: Model[] = [this];
  readonly properties = new Map<string, Property>();
  readonly id: Field[] = [];
  /** Fields other than the id's, and embedded objects. */
  readonly values: (Field | Embedded)[] = [];
  /** Relations whose ids are in this model's record. */
  readonly owned: Relation[] = [];
  readonly inverse: Relation[] = [];
  /** On a hierarchy's root: the model for each of the discriminator's values. */
  readonly variants = new Map<string, Model>();
  class: Class | undefined;
  /** Makes an object by running its class's constructor, if the application asked for that. */
  build: (() => Record<string, unknown>) | undefined;

  constructor(definition: EntityDefinition) {
    this.definition = definition;
    this.name = definition.name.replace(/^\\/, '');
    this.type = definition.type ?? 'entity';
    this.class = definition.class;
  }

  /** The topmost entity of the hierarchy, within which ids are unique. */
  get root(): Model {
    return this.lineage.findLast((model) => model.type === 'entity') ?? this;
  }

  get prototype(): object {
    return this.lineage.find((model) => model.class)?.class?.prototype ?? Object.prototype;
  }

  get client(): NonNullable<EntityDefinition['client']> {
    const inherited = this.lineage[1]?.client;
    const own = this.definition.client;
    return { ...inherited, ...own, methods: { ...inherited?.methods, ...own?.methods } };
  }

  /** The discriminator's values that stand for this model or a descendant. A whole number travels as a number. */
  get discriminators(): { value: string | number; model: Model }[] {
    return [...this.root.variants]
      .filter(([, model]) => model.isA(this))
      .map(([value, model]) => ({ value: /^(0|-?[1-9]\d{0,14})$/.test(value) ? Number(value) : value, model }));
  }

  /** The model that a record of this hierarchy is of. A key such as `01` also stands for the number. */
  variantOf(record: Record<string, unknown>): Model | undefined {
    const { root } = this;
    const key = root.definition.discriminatorField;
    if (key === undefined) return root;
    const value = String(record[key]);
    return (
      root.variants.get(value) ??
      [...root.variants].find(([each]) => /^[+-]?[\d.]+$/.test(each) && String(Number(each)) === value)?.[1]
    );
  }

  isA(other: Model): boolean {
    return this.lineage.includes(other);
  }

  /** The nearest model of the lineage that sets `key`. */
  source(key: keyof EntityDefinition): Model {
    return this.lineage.find((model) => model.definition[key] !== undefined) ?? this;
  }

  mistake(path: string[], problem: string): MappingError {
    return mistake(this.definition, path, problem);
  }
}

/** Finds a model by its name within `from`'s namespace, by its full name, or by a last part that only it has. */
export function findModel(models: readonly Model[], name: string, fail: (problem: string) => Error, from = ''): Model {
  const named = (full: string): Model | undefined => models.find((model) => model.name === full);
  const exact = named(from.replace(/[^\\]*$/, '') + name) ?? named(name.replace(/^\\/, ''));
  const [found, ...others] = exact ? [exact] : models.filter((model) => model.name.endsWith(`\\${name}`));
  const names = (list: readonly Model[]): string => choices(list.map((model) => model.name));
  if (!found) throw fail(`nothing is mapped as "${name}". The mapped names are ${names(models)}`);
  if (others.length > 0) throw fail(`"${name}" could be any of ${names([found, ...others])}. Give the full name`);
  return found;
}

/** The relation that one with `mappedBy` is the other side of. */
export function inverseOf(relation: Relation): Relation {
  const back = relation.target.owned.find(({ name }) => name === relation.mappedBy);
  if (!back) throw relation.mistake(['mappedBy'], 'there is no such relation');
  return back;
}

/** The keys that a property takes up in a record. */
export function apiFieldsOf(property: Property): string[] {
  if (property.kind === 'field') return [property.apiField];
  if (property.kind !== 'embedded') return property.mappedBy ? [] : [property.apiField];
  const { prefix, target, apiField } = property;
  return prefix === undefined ? [apiField] : target.values.flatMap(apiFieldsOf).map((key) => prefix + key);
}

/** The property that criteria and orders mean by `path`, such as `address.city`, and its key on the wire. */
export function searchable(model: Model, path: string): { property: Field | Relation; key: string } | undefined {
  const [, name = path, rest] = /^([^.]*)\.(.*)$/.exec(path) ?? [];
  const property = model.properties.get(name);
  if (property?.kind === 'embedded') {
    const inner = rest === undefined ? undefined : searchable(property.target, rest);
    return inner && { ...inner, key: (property.prefix ?? `${property.apiField}.`) + inner.key };
  }
  if (!property || rest !== undefined || apiFieldsOf(property).length === 0) return undefined;
  return { property, key: property.apiField };
}
