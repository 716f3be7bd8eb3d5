import { type Evaluator, fitsName, type MethodFacts } from '@trunkline/core';

/** What the access log and `bearerAuth` must know of a module's methods. Null if it cannot list them: all then count as sensitive. */
export type SensitiveNames = readonly (MethodFacts & { readonly name: string })[] | null;

/** `room` is how many bytes the list may take. */
export function sensitiveNamesOf(evaluator: Evaluator, room: number): SensitiveNames {
  const records = 'records' in evaluator ? evaluator.records : undefined;
  if (!(records instanceof Map)) return evaluator.lookup ? null : [];
  const all = Array.from(records, ([name, { sensitive, paramNames, looseNames }]) => ({
    name,
    sensitive,
    paramNames,
    looseNames,
  }));
  return Buffer.byteLength(JSON.stringify(all)) > room ? null : all;
}

/** What a pool's `lookup` gives. As in a router, an exact name wins over one with placeholders. */
export function lookUpIn(methods: SensitiveNames, method: string): MethodFacts | undefined {
  if (!methods) return { sensitive: true };
  return (
    methods.find(({ name }) => name === method) ??
    methods.find(({ name }) => name.includes('{') && fitsName(name, method))
  );
}
