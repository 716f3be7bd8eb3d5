import { choices } from './mapping-error.ts';
import { apiFieldsOf, type Model, type Relation, searchable } from './model.ts';

const EMBEDDABLE_KEYS = ['name', 'type', 'extends', 'class', 'fields', 'embedded'];
const OPPOSITE = { manyToOne: 'oneToMany', oneToMany: 'manyToOne', oneToOne: 'oneToOne', manyToMany: 'manyToMany' };

/** Checks what a linked model says about itself and about the others. */
export function checkModel(model: Model, models: readonly Model[]): void {
  checkApiFields(model);
  if (model.type === 'embeddable') {
    const stray = Object.keys(model.definition).find((key) => !EMBEDDABLE_KEYS.includes(key));
    if (stray) throw model.mistake([stray], 'an embeddable has only fields and embedded objects');
  }
  checkHierarchy(model, models);
  if (model.type !== 'entity') return;
  if (model.id.length === 0) throw model.mistake(['id'], 'an entity needs an id, such as id: { id: { type: int } }');
  const { name, entityPath, methods = {} } = model.client;
  if (!name) throw model.mistake(['client', 'name'], "an entity needs the name of one of the manager's clients");
  if (!entityPath && Object.keys(methods).length === 0 && !model.source('api').definition.api) {
    throw model.mistake(['client'], 'it needs entityPath or methods');
  }
  for (const relation of [...model.owned, ...model.inverse]) checkRelation(model, relation);
}

function checkApiFields(model: Model): void {
  const taken = new Map([[model.root.definition.discriminatorField, 'the discriminator']]);
  for (const property of model.properties.values()) {
    for (const key of apiFieldsOf(property)) {
      if (taken.has(key)) throw property.mistake(['apiField'], `the key "${key}" already belongs to ${taken.get(key)}`);
      taken.set(key, property.name);
    }
  }
}

function checkHierarchy(model: Model, models: readonly Model[]): void {
  const { root, definition, variants } = model;
  if (root !== model || model.type !== 'entity') {
    const keys = ['discriminatorField', 'discriminatorMap', ...(root === model ? [] : ['id'])];
    const stray = keys.find((key) => key in definition);
    if (stray) throw model.mistake([stray], 'only the topmost entity of a hierarchy can set this');
  }
  if (Boolean(definition.discriminatorField) !== variants.size > 0) {
    const given = definition.discriminatorField ? 'discriminatorField' : 'discriminatorMap';
    throw model.mistake([given], 'discriminatorField and discriminatorMap need each other');
  }
  for (const [value, variant] of variants) {
    if (!variant.isA(model)) throw model.mistake(['discriminatorMap', value], `${variant.name} does not extend it`);
  }
  const isLeaf = !models.some((other) => other !== model && other.isA(model));
  if (root !== model && isLeaf && model.discriminators.length === 0) {
    throw model.mistake(['extends'], `list ${model.name} in the discriminatorMap of ${root.name}`);
  }
}

function checkRelation(model: Model, relation: Relation): void {
  const { target, mappedBy, inversedBy } = relation;
  const unknown = Object.keys(relation.orderBy).find((path) => !searchable(target, path));
  if (unknown) throw relation.mistake(['orderBy', unknown], `${target.name} has no such field`);
  const otherName = mappedBy ?? inversedBy;
  if (!otherName) return;
  const kind = OPPOSITE[relation.kind];
  const fitting = (mappedBy ? target.owned : target.inverse).filter(
    (other) =>
      other.kind === kind &&
      (mappedBy ? model.isA(other.target) : model.root === other.target.root && other.mappedBy === relation.name),
  );
  if (!fitting.some(({ name }) => name === otherName)) {
    throw relation.mistake(
      [mappedBy ? 'mappedBy' : 'inversedBy'],
      `${target.name} has no ${kind} "${otherName}" that leads back here. It has ${choices(fitting.map(({ name }) => name))}`,
    );
  }
}
