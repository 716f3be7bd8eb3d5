// Makes the objects of a model, and sets their properties.
import type { Model } from '../mapping/model.ts';

/** An entity or embedded object, or part of one, with the application's names and values. */
export type Values = Record<string, unknown>;

export function instanceOf(model: Model): Values {
  return model.build?.() ?? Object.create(model.prototype);
}

/** Sets a plain property, whatever accessor stands in its way. */
export function put(object: object, name: string, value: unknown): void {
  Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Sets a mapped property. A class's setter is used only if its constructor ran, since it may need `#private` fields. */
export function assign(model: Model, object: Values, name: string, value: unknown): void {
  const setter = model.build && accessorOf(model, name)?.set;
  if (setter) {
    delete object[name];
    setter.call(object, value);
  } else put(object, name, value);
}

export function accessorOf(model: Model, name: string): PropertyDescriptor | undefined {
  for (let from: object | null = model.prototype; from; from = Object.getPrototypeOf(from)) {
    const found = Object.getOwnPropertyDescriptor(from, name);
    if (found) return 'value' in found ? undefined : found;
  }
  return undefined;
}

/** Has an object that the application may hold pass every read, write and call on to the one that replaces it. */
export function standIn(old: Values, real: Values, model: Model): void {
  for (const key of Reflect.ownKeys(real)) Reflect.deleteProperty(old, key);
  const forwarding = new Proxy(real, {
    get(_, key) {
      const value: unknown = Reflect.get(real, key);
      if (key === 'toJSON' && !value) return () => real;
      return typeof value === 'function' && key !== 'constructor' ? value.bind(real) : value;
    },
    set: (_, key, value) => Reflect.set(real, key, value),
  });
  Object.setPrototypeOf(old, forwarding);
  for (const name of model.properties.keys()) {
    Object.defineProperty(old, name, {
      configurable: true,
      enumerable: true,
      get: () => real[name],
      set: (value) => Reflect.set(real, name, value),
    });
  }
}
