// Binds params for a service's method, which takes them as separate arguments.
import { resolveSlots } from './arg.ts';
import { tooMany } from './bind-params.ts';
import { invalidParam, invalidParams } from './issues.ts';
import type { MethodOptions } from './method-options.ts';
import type { Binder, Binding } from './record.ts';
import { positionOf, type Signature } from './signature.ts';
import { withDefaults } from './skipped-positions.ts';

export function bindArguments(signature: Signature, options: MethodOptions, label: string): Binding {
  const { optional, open, rest } = signature;
  const names = Object.assign([...signature.names], options.paramNames);
  const slots = Object.entries(options.args ?? {}).map(([name, resolver]) => {
    const key = positionOf(names, name);
    if (key >= 0) return { key, name, resolver };
    throw new TypeError(
      `${label}(${names.join(', ')}) has no parameter "${name}". If it is minified, give paramNames.`,
    );
  });
  for (const { key, name } of slots) names[key] = name;
  const sent = names.filter((name) => !slots.some((slot) => slot.name === name && slot.resolver.injected));
  const takesObject = sent.length === 1 && sent[0]?.startsWith('#') === true;
  const required = sent.filter((name) => optional[names.indexOf(name)] === false);
  const fewest = optional.lastIndexOf(false) + 1;
  const hasDefault = (at: number): unknown => optional[at];

  const place = (values: unknown[], named: object): void => {
    for (const [name, value] of Object.entries(named)) {
      const at = positionOf(names, name);
      if (at < 0) throw invalidParam(name, `Unknown name. The method takes (${sent.join(', ')})`);
      values[at] = value;
    }
  };
  const bind: Binder = (params, context, path) => {
    const list: unknown[] | undefined = Array.isArray(params) ? params : undefined;
    if (list && !path && slots.length === 0 && list.length >= fewest && list.length <= names.length)
      return withDefaults(list, hasDefault, context);
    let values: unknown[] = Array.from(names, () => undefined);
    if (takesObject && !list?.length && (path || (params && !list))) {
      values[names.indexOf(sent[0] ?? '')] = { ...params, ...path };
    } else if (list) {
      if (path) place(values, path);
      const free = sent.filter((name) => values[names.indexOf(name)] === undefined);
      if (list.length > free.length && !open) throw tooMany(free, list.length);
      const given = withDefaults(list, (at) => hasDefault(names.indexOf(free[at] ?? '')), context);
      for (const [at, name] of free.entries()) values[names.indexOf(name)] = given[at];
      values = values.concat(list.slice(free.length));
    } else {
      place(values, params ?? {});
      if (path) place(values, path);
    }
    const missing = required.filter((name) => values[names.indexOf(name)] === undefined);
    if (missing.length > 0) throw invalidParams(missing.map((name) => ({ path: [name], message: 'Required' })));
    return resolveSlots<number>(slots, values, context);
  };
  const hasNames = !sent.some((name) => name.startsWith('#'));
  return {
    bind,
    paramNames: hasNames && (sent.length > 0 || !open) ? sent : undefined,
    looseNames: [...(hasNames ? [] : sent), ...(rest === undefined ? [] : [rest])],
    rest: hasNames && rest !== undefined ? { required } : undefined,
  };
}
