import type { Evaluator } from '@trunkline/core';

/** The declared names of a module's sensitive methods. Null if it may have some, and cannot list them. */
export type SensitiveNames = readonly string[] | null;

export function sensitiveNamesOf(evaluator: Evaluator): SensitiveNames {
  const records = 'records' in evaluator ? evaluator.records : undefined;
  if (!(records instanceof Map)) return evaluator.lookup ? null : [];
  return [...records].filter(([, record]) => record.sensitive).map(([name]) => name);
}

/** What a pool's `lookup` gives. A name with placeholders is taken to cover all that start as it does. */
export function lookUpIn(names: SensitiveNames, method: string): { name?: string; sensitive: true } | undefined {
  if (!names) return { sensitive: true };
  const name = names.find((each) =>
    each.includes('{') ? method.startsWith(each.split('{')[0] ?? '') : each === method,
  );
  return name === undefined ? undefined : { name, sensitive: true };
}
