// Binds params for a handler, which takes them as one value.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isRecord, type Params } from '@trunkline/core';
import { after } from './after.ts';
import { resolveSlots } from './arg.ts';
import type { MethodOptions } from './method-options.ts';
import type { Binder, Binding, PathValues } from './record.ts';
import { invalidParam, invalidParams, keysOf, plainIssues } from './schema.ts';

/** Params as an object. Positions fill the names that the path has not, and the path has the last word. */
export function byName(
  params: Params | undefined,
  names: readonly string[] | undefined,
  path: PathValues | undefined,
): object | undefined {
  if (!Array.isArray(params)) return path ? { ...params, ...path } : params;
  if (params.length === 0) return path;
  if (!names) throw invalidParam(undefined, 'Expected params by name, as an object');
  const open = path ? names.filter((name) => !Object.hasOwn(path, name)) : names;
  if (params.length > open.length) throw tooMany(open, params.length);
  const named: Record<string, unknown> = {};
  for (const [at, name] of open.entries()) if (at < params.length) named[name] = params[at];
  return path ? { ...named, ...path } : named;
}

export function tooMany(names: readonly string[], count: number): Error {
  const expected = names.length === 0 ? 'no params' : `at most ${names.length} (${names.join(', ')})`;
  return invalidParam(undefined, `Expected ${expected}, but got ${count}`);
}

/** For a plain function that destructures its params: refuses the shape that would crash it, or leave it with nothing. */
export function bindShape(handler: { readonly length: number }): Binding {
  const bracket = /^[^(=]*\(\s*([[{])/.exec(Function.prototype.toString.call(handler))?.[1];
  if (bracket === undefined) return {};
  const wantsList = bracket === '[';
  const isOptional = handler.length === 0;
  const expected = wantsList ? 'Expected params by position, as an array' : 'Expected params by name, as an object';
  const bind: Binder = (params, _, path) => {
    if (path) return byName(params, undefined, path);
    const isList = Array.isArray(params);
    // PHP writes an empty object as [].
    if (params === undefined ? isOptional : isList === wantsList || (isList && params.length === 0)) return params;
    throw invalidParam(undefined, expected);
  };
  return { bind, takesObject: !wantsList };
}

export function bindParams(options: MethodOptions): Binding {
  const { params: schema, args = {} } = options;
  const keys = schema && keysOf(schema);
  const slots = Object.entries(args).map(([name, resolver]) => ({ key: name, name, resolver }));
  const clash = slots.find(({ name, resolver }) => resolver.injected && keys?.includes(name));
  if (clash) throw new TypeError(`"${clash.name}" is injected, so take it out of the params schema`);
  const unchecked = slots.filter(({ name }) => !keys?.includes(name));
  const sent = unchecked.filter(({ resolver }) => !resolver.injected).map(({ name }) => name);
  const declared = options.paramNames ?? (keys || sent.length > 0 ? [...(keys ?? []), ...sent] : undefined);
  const paramNames = declared?.filter((name) => !args[name]?.injected);

  if (slots.length === 0) {
    const bind: Binder = (params, _, path) =>
      check(schema, paramNames || path ? byName(params, paramNames, path) : params, paramNames !== undefined);
    return { paramNames, takesObject: paramNames !== undefined, bind: schema || paramNames ? bind : undefined };
  }
  const bind: Binder = (params, context, path) => {
    const named: Record<string, unknown> = { ...byName(params, paramNames, path) };
    const missing = sent.find((name) => named[name] === undefined);
    if (missing !== undefined) throw invalidParam(missing, 'Required');
    const aside = Object.fromEntries(sent.map((name) => [name, named[name]]));
    for (const { name } of unchecked) delete named[name];
    return after(check(schema, named, true), (valid) => {
      if (!isRecord(valid)) throw new TypeError('A method that has args needs a params schema that gives an object');
      return resolveSlots(slots, { ...valid, ...aside }, context);
    });
  };
  return { paramNames, takesObject: true, bind };
}

/** No params count as `{}` for a method that has names, unless its schema has a meaning of its own for none. */
function check(schema: StandardSchemaV1 | undefined, input: unknown, hasNames: boolean): unknown {
  const isEmpty = hasNames && input === undefined;
  if (!schema) return isEmpty ? {} : input;
  const verdict = schema['~standard'].validate(input);
  if (!isEmpty) return after(verdict, acceptedValue);
  return after(verdict, (first) => (first.issues ? check(schema, {}, true) : first.value));
}

function acceptedValue(verdict: StandardSchemaV1.Result<unknown>): unknown {
  if (verdict.issues) throw invalidParams(plainIssues(verdict.issues));
  return verdict.value;
}
