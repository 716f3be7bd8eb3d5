import { checkDefinition } from './check-definition.ts';
import { checkModel } from './check-model.ts';
import type { EntityDefinition, FieldDefinition, IdDefinition, RelationDefinition } from './definition.ts';
import { locators } from './mapping-error.ts';
import { findModel, Model, type Property } from './model.ts';

const RELATIONS = ['manyToOne', 'oneToOne', 'oneToMany', 'manyToMany'] as const;
/** `load` is the entity's own method; the others would break the object. */
const RESERVED = ['load', 'then', 'constructor', '__proto__'];

/** Joins definitions into models, and checks all that can be known without a manager. */
export function linkModels(definitions: readonly EntityDefinition[]): Model[] {
  const models = definitions.map((definition) => new Model(checkDefinition(definition)));
  for (const model of models) {
    const first = models.find(({ name }) => name === model.name) ?? model;
    const place = locators.get(first.definition)?.([]) ?? 'a defineEntity call';
    if (first !== model) throw model.mistake([], `this name is already mapped, at ${place}`);
  }
  const linked = new Set<Model>();
  const link = (model: Model, waiting: Model[]): void => {
    if (linked.has(model)) return;
    const resolve: Resolve = (name, path, ...types) => {
      const found = findModel(models, name, (problem) => model.mistake(path, problem), model.name);
      if (!types.includes(found.type)) {
        throw model.mistake(path, `${found.name} has the type ${found.type}, but this needs ${types.join(' or ')}`);
      }
      if (path[0] === 'extends' || path[0] === 'embedded') {
        if ([...waiting, model].includes(found)) throw model.mistake(path, `${found.name} would contain itself`);
        link(found, [...waiting, model]);
      }
      return found;
    };
    fill(model, resolve);
    linked.add(model);
  };
  for (const model of models) link(model, []);
  for (const model of models) checkModel(model, models);
  return models;
}

/** The model that the key at `path` names, which must have one of `types`. */
type Resolve = (name: string, path: string[], ...types: Model['type'][]) => Model;

function fill(model: Model, resolve: Resolve): void {
  const { definition } = model;
  const add = (property: Property): void => {
    if (RESERVED.includes(property.name) || property.name.includes('.')) {
      throw property.mistake([], `a property cannot have this name. Rename it, and set apiField: ${property.name}`);
    }
    if (model.properties.has(property.name)) throw property.mistake([], `${model.name} already has this property`);
    model.properties.set(property.name, property);
    if (property.kind === 'field' && property.isId) model.id.push(property);
    else if (property.kind === 'field' || property.kind === 'embedded') model.values.push(property);
    else (property.mappedBy ? model.inverse : model.owned).push(property);
  };
  const base = (
    section: string,
    name: string,
    entry: FieldDefinition,
  ): Pick<Property, 'name' | 'apiField' | 'mistake'> => ({
    name,
    apiField: entry.apiField ?? name,
    mistake: (path, problem) => model.mistake([section, name, ...path], problem),
  });

  if (definition.extends) {
    const types: Model['type'][] = model.type === 'entity' ? ['entity', 'mappedSuperclass'] : [model.type];
    const parent = resolve(definition.extends, ['extends'], ...types);
    model.lineage.push(...parent.lineage);
    for (const property of parent.properties.values()) add(property);
  }
  for (const section of ['id', 'fields'] as const) {
    for (const [name, entry] of Object.entries<FieldDefinition & IdDefinition>(definition[section] ?? {})) {
      const { type = 'string', options = {}, nullable = false } = entry;
      const generated = entry.generator?.strategy === 'REMOTE';
      add({ ...base(section, name, entry), kind: 'field', type, options, nullable, isId: section === 'id', generated });
    }
  }
  for (const [name, entry] of Object.entries(definition.embedded ?? {})) {
    const { prefix, nullable = false } = entry;
    const target = resolve(entry.target, ['embedded', name, 'target'], 'embeddable');
    if (prefix !== undefined && entry.apiField)
      throw model.mistake(['embedded', name], 'give apiField or prefix, not both');
    add({ ...base('embedded', name, entry), kind: 'embedded', target, prefix, nullable });
  }
  for (const kind of RELATIONS) {
    for (const [name, entry] of Object.entries<RelationDefinition>(definition[kind] ?? {})) {
      const { mappedBy, inversedBy, orderBy = {}, nullable = true } = entry;
      const idle = (mappedBy ? ['apiField', 'nullable', 'inversedBy'] : ['orderBy']).find((key) => key in entry);
      if (idle)
        throw model.mistake([kind, name, idle], `this has no meaning ${mappedBy ? 'with' : 'without'} mappedBy`);
      const target = resolve(entry.target, [kind, name, 'target'], 'entity');
      const many = kind.endsWith('Many');
      add({ ...base(kind, name, entry), kind, owner: model, target, many, mappedBy, inversedBy, orderBy, nullable });
    }
  }
  for (const [value, name] of Object.entries(definition.discriminatorMap ?? {})) {
    model.variants.set(value, resolve(name, ['discriminatorMap', value], 'entity'));
  }
}
