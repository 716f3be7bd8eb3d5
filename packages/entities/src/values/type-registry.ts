import { BUILT_IN } from './built-in-types.ts';
import type { FieldType } from './field-type.ts';

/** The types that mappings can name. It starts with the built-in ones. */
export class TypeRegistry {
  readonly #types = new Map<string, FieldType>(Object.entries(BUILT_IN));

  constructor(types: Readonly<Record<string, FieldType>> = {}) {
    for (const [name, type] of Object.entries(types)) this.register(name, type);
  }

  /** Every name that `get` knows. */
  get names(): string[] {
    return [...this.#types.keys()];
  }

  /** Adds a type, or replaces the one of that name. */
  register<Value>(name: string, type: FieldType<Value>): this {
    if (typeof type?.fromApiValue !== 'function' || typeof type.toApiValue !== 'function') {
      throw new TypeError(`The type "${name}" needs the methods fromApiValue and toApiValue`);
    }
    this.#types.set(name, type);
    return this;
  }

  /** Throws if there is no such type. */
  get(name: string): FieldType {
    const type = this.#types.get(name);
    if (!type) throw new TypeError(`unknown type "${name}". Register it, or use one of ${this.names.join(', ')}`);
    return type;
  }
}
