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
export function signatureOf(callable: (...args: never[]) => unknown): Signature {
  const source = Function.prototype.toString.call(callable);
  const required = callable.length;
  const starts = /\{\s*\[native code\]\s*\}$/.test(source) ? ['...'] : firstTokens(source);
  const open = starts.at(-1) === '...';
  const named = open ? starts.slice(0, -1) : starts;
  const names = Array.from({ length: Math.max(named.length, required) }, (_, at) => {
    const token = named[at] ?? '';
    return NAME.test(token) ? token : `#${at + 1}`;
  });
  return { names, required, open };
}

/** The token that each parameter starts with. */
function firstTokens(source: string): string[] {
  const starts: string[] = [];
  let depth = 0;
  let inList = false;
  let previous = '';
  for (const [token, comment] of source.matchAll(TOKEN)) {
    if (comment) continue;
    if (depth === 0 && token === '=>') return [previous];
    if (depth === 1 && inList) {
      if (token === ')') break;
      if (previous === '(' || previous === ',') starts.push(token);
    }
    if (depth === 0 && token === '(') inList = true;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    previous = token;
  }
  return starts;
}

/** Where `name` stands, or -1. esbuild, and so tsx, renames a parameter that hides an outer variable: `user` to `user2`. */
export function positionOf(names: readonly string[], name: string): number {
  const exact = names.indexOf(name);
  return exact >= 0
    ? exact
    : names.findIndex((each) => each.startsWith(name) && /^[2-9]$/.test(each.slice(name.length)));
}
