import { declaredNames, type Parameter } from './declared-names.ts';

export type Callable = (...args: never[]) => unknown;

export function isCallable(value: unknown): value is Callable {
  return typeof value === 'function';
}

/** A function's parameters, as far as they can be known while it runs. */
export interface Signature {
  /** One that is destructured has no name, and is called `#1`, `#2` and so on. */
  names: readonly string[];
  /** Which of them have a default. */
  optional: readonly boolean[];
  /** Whether it may take more arguments than it has names. */
  open: boolean;
  /** The name of its rest parameter. */
  rest: string | undefined;
}

interface Written extends Parameter {
  hasDefault: boolean;
  /** The token after the first, which is a rest parameter's name. */
  second?: string;
}

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/;
const REGEXP = /(?<=[=(,]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])+\//;
const NAME = /[\p{ID_Continue}$]+/u;
const TOKEN = new RegExp(`(${COMMENT.source})|${STRING.source}|${REGEXP.source}|${NAME.source}|\\.{3}|=>|\\S`, 'gu');

/** Reads a function's parameters from its source text. */
export function signatureOf(callable: Callable): Signature {
  const source = Function.prototype.toString.call(callable);
  const starts = isNative(callable) ? [{ name: '...', lines: 0, columns: 0, hasDefault: false }] : firstTokens(source);
  const open = starts.at(-1)?.name === '...';
  const compiled = open ? starts.slice(0, -1) : starts;
  const mayBeRenamed = compiled.some(({ name }) => /[2-9]$/.test(name));
  const named = (mayBeRenamed && declaredNames(callable, compiled)) || compiled.map(({ name }) => name);
  const names = Array.from({ length: Math.max(named.length, callable.length) }, (_, at) => {
    const token = named[at] ?? '';
    return NAME.test(token) ? token : `#${at + 1}`;
  });
  // Where defaults were compiled away they leave no `=`, and the function's length is all that shows them.
  const hasDefaults = compiled.some(({ hasDefault }) => hasDefault);
  const optional = names.map((_, at) => (hasDefaults ? compiled[at]?.hasDefault === true : at >= callable.length));
  return { names, optional, open, rest: open ? starts.at(-1)?.second : undefined };
}

/** Whether it shows no source, as a bound function does not. */
export function isNative(callable: object): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(callable));
}

/** How a handler takes its first parameter apart, if it does. Only a list has its parts read. */
export function patternOf(handler: object): { isList: boolean; names: string[]; optional: boolean[] } | undefined {
  const source = Function.prototype.toString.call(handler);
  const [opening, bracket] = /^[^(=]*\(\s*([[{])/.exec(source) ?? [];
  if (opening === undefined) return undefined;
  const parts = bracket === '[' ? firstTokens(`(${source.slice(opening.length)}`) : [];
  return {
    isList: bracket === '[',
    names: parts.map(({ name, second }) => (name === '...' ? (second ?? name) : name)),
    optional: parts.map(({ hasDefault }) => hasDefault),
  };
}

/** The token that each parameter starts with. */
function firstTokens(source: string): Written[] {
  const starts: Written[] = [];
  let depth = 0;
  let listAt = -1;
  let previous = '';
  for (const { 0: token, 1: comment, index } of source.matchAll(TOKEN)) {
    if (comment) continue;
    if (depth === 0 && token === '=>')
      return [{ name: previous, lines: 0, columns: source.indexOf(previous), hasDefault: false }];
    if (depth === 1 && listAt >= 0) {
      if (token === ')' || token === ']') break;
      const last = starts.at(-1);
      if (previous === '(' || previous === ',') {
        const lines = source.slice(listAt, index).split('\n');
        starts.push({ name: token, lines: lines.length - 1, columns: lines.at(-1)?.length ?? 0, hasDefault: false });
      } else if (last) {
        last.second ??= token;
        last.hasDefault ||= token === '=';
      }
    }
    // V8 places a method or a function at its bracket, and an arrow function at its start.
    if (depth === 0 && token === '(') listAt = /^async\s*\(/.test(source) ? 0 : index;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    previous = token;
  }
  return starts;
}

/** Where `name` stands, or -1. With no source map to undo a renaming, `user` also finds `user2`, if only that fits. */
export function positionOf(names: readonly string[], name: string): number {
  if (names.includes(name)) return names.indexOf(name);
  const alike = names.filter((each) => each.startsWith(name) && /^\d+$/.test(each.slice(name.length)));
  return alike.length === 1 && alike[0] === `${name}2` ? names.indexOf(`${name}2`) : -1;
}
