import type { DispatcherOptions, Evaluator } from '@trunkline/core';
import type { Service } from '../service/load-service.ts';

/** One endpoint of a service, or the whole of one that has none, with the options that hold for it. */
export interface Part extends DispatcherOptions {
  evaluator: Evaluator;
}

/** The listening process and its workers load the same module, so they know a part by its index. */
export function partsOf({ served, options }: Service): Part[] {
  const endpoints: Part[] = Array.isArray(served) ? served : [{ evaluator: served }];
  return endpoints.map((endpoint) => ({
    ...options,
    ...Object.fromEntries(Object.entries(endpoint).filter(([, value]) => value !== undefined)),
    evaluator: endpoint.evaluator,
    limits: { ...options.limits, ...endpoint.limits },
    validators: [...(options.validators ?? []), ...(endpoint.validators ?? [])],
    middleware: [...(options.middleware ?? []), ...(endpoint.middleware ?? [])],
  }));
}
