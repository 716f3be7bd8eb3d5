import type { ServiceApi } from './api-types.ts';
import { instanceRecords } from './instance-records.ts';
import type { MethodOptions } from './method-options.ts';
import { nested } from './record.ts';
import { createRouter, type Router, type RouterOptions } from './router.ts';

type MethodNotes<Instance> = { readonly [Key in keyof Instance]?: MethodOptions };

/** What `service` takes. */
export interface ServiceOptions<Notes = Readonly<Record<string, MethodOptions>>> extends Omit<RouterOptions, 'prefix'> {
  /** What `method()` would say of each method, by its name in the class. */
  methods?: Notes;
}

/**
 * Exposes an object's public methods as `name.method`, or under their bare names if `name` is empty. Params by position
 * are spread as arguments, and params by name are bound to the parameters that the method declares.
 */
export function service<
  const Name extends string,
  Instance extends object,
  Notes extends MethodNotes<Instance> = Record<never, never>,
>(name: Name, instance: Instance, options?: ServiceOptions<Notes>): Router<ServiceApi<Name, Instance, Notes>>;
export function service(name: string, instance: object, options: ServiceOptions = {}): Router {
  if (typeof name !== 'string' || typeof instance !== 'object' || instance === null) {
    throw new TypeError("service() takes a name and an instance, as in service('math', new Calculator())");
  }
  const records = instanceRecords(instance, options.methods).map((record) => nested(record, name && `${name}.`));
  return createRouter(records, options);
}
