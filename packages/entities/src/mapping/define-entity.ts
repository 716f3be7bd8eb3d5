import { checkDefinition } from './check-definition.ts';
import type { EntityDefinition } from './definition.ts';

/** Checks a definition, and keeps its literal type, from which the manager infers the entity's. */
export function defineEntity<const Definition extends EntityDefinition>(definition: Definition): Definition {
  checkDefinition(definition);
  return definition;
}
