import { declaredNames, type Parameter } from './declared-names.ts';

export type Callable = (...args: never[]) => unknown;

/** A function's parameters, as far as they can be known while it runs. */
export interface Signature {
  /** One that is destructured has no name, and is called `#1`, `#2` and so on. */
  names: readonly string[];
  /** How many come before the first that has a default. */
  required: number;
  /** Whether it may take more arguments than it has names. */
  open: boolean;
}

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/;
const REGEXP = /(?<=[=(,]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])+\//;
const NAME = /[\p{ID_Continue}$]+/u;
const TOKEN = new RegExp(`(${COMMENT.source})|${STRING.source}|${REGEXP.source}|${NAME.source}|\\.{3}|=>|\\S`, 'gu');

/** Reads a function's parameters from its source text. */
export function signatureOf(callable: Callable): Signature {
  const source = Function.prototype.toString.call(callable);
  const required = callable.length;
  const starts = /\{\s*\[native code\]\s*\}$/.test(source)
    ? [{ name: '...', lines: 0, columns: 0 }]
    : firstTokens(source);
  const open = starts.at(-1)?.name === '...';
  const compiled = open ? starts.slice(0, -1) : starts;
  const mayBeRenamed = compiled.some(({ name }) => /[2-9]$/.test(name));
  const named = (mayBeRenamed && declaredNames(callable, compiled)) || compiled.map(({ name }) => name);
  const names = Array.from({ length: Math.max(named.length, required) }, (_, at) => {
    const token = named[at] ?? '';
    return NAME.test(token) ? token : `#${at + 1}`;
  });
  return { names, required, open };
}

/** The token that each parameter starts with. */
function firstTokens(source: string): Parameter[] {
  const starts: Parameter[] = [];
  let depth = 0;
  let listAt = -1;
  let previous = '';
  for (const { 0: token, 1: comment, index } of source.matchAll(TOKEN)) {
    if (comment) continue;
    if (depth === 0 && token === '=>') return [{ name: previous, lines: 0, columns: source.indexOf(previous) }];
    if (depth === 1 && listAt >= 0) {
      if (token === ')') break;
      if (previous === '(' || previous === ',') {
        const lines = source.slice(listAt, index).split('\n');
        starts.push({ name: token, lines: lines.length - 1, columns: lines.at(-1)?.length ?? 0 });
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
