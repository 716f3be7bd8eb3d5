import { isRecord } from '@trunkline/core';
import { type JsonSchema, mapRefs } from './json-schema.ts';

const PREFIX = '#/components/schemas/';

/** The names that zod and valibot make up for a recursive schema. */
const ANONYMOUS = /^(__schema)?\d+$/;

interface Definition {
  /** Where it was in its own schema. */
  pointer: string;
  schema: JsonSchema;
  stem: string;
  attempt: number;
}

/** A document's shared schemas. Inside a document `#` is the document, so a schema's own definitions must move here. */
export class Components {
  readonly schemas = new Map<string, JsonSchema>();

  /** Takes over the definitions of `source`, and returns the rest of it. Those with no name are called after `hint`. */
  adopt(source: JsonSchema, hint: string): JsonSchema {
    const { $schema: _, $id: __, definitions, $defs, ...root } = source;
    const moving: Definition[] = [];
    const move = (pointer: string, name: string, schema: unknown): void => {
      const stem = (ANONYMOUS.test(name) ? hint : name).replace(/[^\w.-]+/g, '_') || '_';
      moving.push({ pointer, stem, attempt: 1, schema: isRecord(schema) ? schema : schema ? {} : { not: {} } });
    };
    for (const [section, entries] of Object.entries({ definitions, $defs })) {
      for (const [name, schema] of Object.entries(isRecord(entries) ? entries : {})) {
        move(`#/${section}/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`, name, schema);
      }
    }
    const relocate = (ref: string): string => {
      if (ref !== '#' && !ref.startsWith('#/')) return ref;
      const home = moving.find(({ pointer }) => `${ref}/`.startsWith(`${pointer}/`));
      if (home) return PREFIX + nameOf(home) + ref.slice(home.pointer.length);
      move('#', hint, root);
      return relocate(ref);
    };
    mapRefs(source, relocate);

    // A new name changes the schemas that refer to it, which may then clash in their turn.
    const clashes = (definition: Definition, index: number): boolean => {
      const name = nameOf(definition);
      if (moving.slice(0, index).some((other) => nameOf(other) === name)) return true;
      const taken = this.schemas.get(name);
      return taken !== undefined && JSON.stringify(taken) !== JSON.stringify(mapRefs(definition.schema, relocate));
    };
    for (let clash = moving.find(clashes); clash; clash = moving.find(clashes)) clash.attempt++;
    for (const definition of moving) this.schemas.set(nameOf(definition), mapRefs(definition.schema, relocate));
    return mapRefs(root, relocate);
  }

  /** What `schema` refers to, or itself. */
  resolve(schema: JsonSchema): JsonSchema {
    return (typeof schema.$ref === 'string' && this.schemas.get(schema.$ref.slice(PREFIX.length))) || schema;
  }
}

function nameOf({ stem, attempt }: Definition): string {
  return attempt === 1 ? stem : `${stem}${attempt}`;
}
