// Binds params for a handler, which takes them as one value.

import { isRecord, type Params } from '@trunkline/core';
import { after } from './after.ts';
import { resolveSlots } from './arg.ts';
import { check, scalarIn, unskipped } from './check-params.ts';
import { invalidParam } from './issues.ts';
import type { MethodOptions } from './method-options.ts';
import type { Binder, Binding, PathValues } from './record.ts';
import { keysOf, takesList } from './schema.ts';
import { patternOf } from './signature.ts';
import { withDefaults } from './skipped-positions.ts';

/** Params as an object. Positions fill the names that the path has not, and the path has the last word. */
export function byName(
  params: Params | undefined,
  names: readonly string[] | undefined,
  path: PathValues | undefined,
  ordered = true,
): object | undefined {
  if (!Array.isArray(params)) return path ? { ...params, ...path } : params;
  if (params.length === 0) return path;
  if (!names) throw invalidParam(undefined, 'Expected params by name, as an object');
  const open = path ? names.filter((name) => !Object.hasOwn(path, name)) : names;
  if (!ordered && open.length > 1) {
    throw invalidParam(
      undefined,
      'Expected params by name, as an object: the schema gives no order, and the method has no paramNames',
    );
  }
  if (params.length > open.length) throw tooMany(open, params.length);
  const named: Record<string, unknown> = {};
  for (const [at, name] of open.entries()) if (params[at] !== undefined) named[name] = params[at];
  return path ? { ...named, ...path } : named;
}

export function tooMany(names: readonly string[], count: number): Error {
  const expected = names.length === 0 ? 'no params' : `at most ${names.length} (${names.join(', ')})`;
  return invalidParam(undefined, `Expected ${expected}, but got ${count}`);
}

/** For a plain function that destructures its params: refuses the shape that would crash it, or leave it with nothing. */
export function bindShape(handler: { readonly length: number }): Binding {
  const pattern = patternOf(handler);
  if (!pattern) return {};
  const wantsList = pattern.isList;
  const skips = pattern.optional.includes(true);
  const isOptional = handler.length === 0;
  const expected = wantsList ? 'Expected params by position, as an array' : 'Expected params by name, as an object';
  const bind: Binder = (params, context, path) => {
    if (path) return byName(params, undefined, path);
    const isList = Array.isArray(params);
    if (isList && skips) return withDefaults(params, (at) => pattern.optional[at], context);
    // PHP writes an empty object as [].
    if (params === undefined ? isOptional : isList === wantsList || (isList && params.length === 0)) return params;
    throw invalidParam(undefined, expected);
  };
  return { bind, takesObject: !wantsList, looseNames: pattern.names };
}

export function bindParams(options: MethodOptions, handler: object): Binding {
  const { params: schema, args = {} } = options;
  const { names: keys, ordered = true } = (schema && keysOf(schema)) ?? {};
  const slots = Object.entries(args).map(([name, resolver]) => ({ key: name, name, resolver }));
  const clash = slots.find(({ name, resolver }) => resolver.injected && keys?.includes(name));
  if (clash) throw new TypeError(`"${clash.name}" is injected, so take it out of the params schema`);
  const unchecked = slots.filter(({ name }) => !keys?.includes(name));
  const sent = unchecked.filter(({ resolver }) => !resolver.injected).map(({ name }) => name);
  const declared = options.paramNames ?? (keys || sent.length > 0 ? [...(keys ?? []), ...sent] : undefined);
  const names = declared?.filter((name) => !args[name]?.injected);
  const isOrdered = ordered || options.paramNames !== undefined || (keys?.length ?? 0) < 2;
  const known = names && isOrdered ? { paramNames: names } : { looseNames: names ?? patternOf(handler)?.names };

  if (slots.length > 0) {
    const bind: Binder = (params, context, path) => {
      const named: Record<string, unknown> = { ...byName(params, names, path, isOrdered) };
      const missing = sent.find((name) => named[name] === undefined);
      if (missing !== undefined) throw invalidParam(missing, 'Required');
      const aside = Object.fromEntries(sent.map((name) => [name, named[name]]));
      for (const { name } of unchecked) delete named[name];
      const checked = schema ? check(schema, named, (issues) => unskipped(named, issues, params, context)) : named;
      return after(checked, (valid) => {
        if (!isRecord(valid)) throw new TypeError('A method that has args needs a params schema that gives an object');
        return resolveSlots(slots, { ...valid, ...aside }, context);
      });
    };
    return { ...known, takesObject: true, bind };
  }
  if (!schema) {
    const bind: Binder = (params, _, path) => byName(params, names, path) ?? {};
    return names ? { ...known, takesObject: true, bind } : { ...known, bind: bindDefaults(handler) };
  }
  const mayBeScalar = !names && !takesList(schema);
  const bind: Binder = (params, context, path) => {
    const input = names || path ? byName(params, names, path, isOrdered) : params;
    return check(schema, input, (issues) => {
      // No params count as `{}` for a method that has names, unless its schema has a meaning of its own for none.
      if (names && input === undefined) return [{}];
      return (mayBeScalar && scalarIn(input, issues)) || unskipped(input, issues, params, context);
    });
  };
  return { ...known, takesObject: names !== undefined, bind };
}

/** For a handler with no schema, whose list pattern may have defaults. */
function bindDefaults(handler: object): Binder | undefined {
  const optional = patternOf(handler)?.optional;
  if (!optional?.includes(true)) return undefined;
  return (params, context, path) => {
    if (path) return byName(params, undefined, path);
    return Array.isArray(params) ? withDefaults(params, (at) => optional[at], context) : params;
  };
}
