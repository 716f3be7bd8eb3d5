import { checkOptions } from '@trunkline/core';
import type { MethodKey, ServiceApi } from './api-types.ts';
import { instanceRecords } from './instance-records.ts';
import type { MethodOptions } from './method-options.ts';
import { nested } from './record.ts';
import { createRouter, ROUTER_OPTIONS, type Router, type RouterOptions } from './router.ts';

type MethodNotes<Instance> = { readonly [Key in keyof Instance]?: MethodOptions };

/** What `service` takes. */
export interface ServiceOptions<Notes = Readonly<Record<string, MethodOptions>>, Key extends string = string>
  extends Omit<RouterOptions, 'prefix'> {
  /** The only methods that callers can reach. Default: all the public ones. */
  expose?: readonly Key[] | undefined;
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
  const Notes extends MethodNotes<Instance> = Record<never, never>,
  Key extends MethodKey<Instance> = never,
>(name: Name, instance: Instance, options?: ServiceOptions<Notes, Key>): Router<ServiceApi<Name, Instance, Notes, Key>>;
export function service(name: string, instance: object, options: ServiceOptions = {}): Router {
  if (typeof name !== 'string' || typeof instance !== 'object' || instance === null) {
    throw new TypeError("service() takes a name and an instance, as in service('math', new Calculator())");
  }
  checkOptions<ServiceOptions & RouterOptions>('service()', options, {
    ...ROUTER_OPTIONS,
    methods: 'strict',
    expose: true,
  });
  const { methods, expose } = options;
  if (expose !== undefined && !Array.isArray(expose))
    throw new TypeError("A service's expose must be a list of its methods' names");
  const records = instanceRecords(instance, methods, expose).map((record) => nested(record, name && `${name}.`));
  return createRouter(records, options);
}
