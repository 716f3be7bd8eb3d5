import { type Call, ErrorCode, type Evaluator, isRecord, RpcError, TransportError, warnOnce } from '@trunkline/core';
import { NamePattern } from './name-pattern.ts';

/** How long a gateway goes by the names that the server behind it gave. */
const REMEMBER_MS = 10_000;

/** The methods that need no token. A name with placeholders opens its own method, and no other whose name fits it. */
export class PublicNames {
  readonly #exact: ReadonlySet<string>;
  readonly #patterns: readonly NamePattern[];
  readonly #described = new WeakMap<Evaluator, { names: Promise<string[]>; until: number }>();

  constructor(names: readonly string[]) {
    if (!Array.isArray(names)) throw new TypeError("bearerAuth()'s public must be a list of methods' names");
    this.#exact = new Set(names.filter((name) => !NamePattern.isPattern(name)));
    this.#patterns = names.filter(NamePattern.isPattern).map((name) => new NamePattern(name));
  }

  get isEmpty(): boolean {
    return this.#exact.size + this.#patterns.length === 0;
  }

  /** Whether the method that is declared under `name` is public. */
  lists(name: string): boolean {
    return this.#exact.has(name) || this.#patterns.some(({ shape }) => shape === name.replace(/\{\w+\}/g, '{}'));
  }

  async has(call: Call): Promise<boolean> {
    if (this.#exact.has(call.method)) return true;
    const fitting = this.#patterns.filter((pattern) => pattern.matches(call.method));
    if (fitting.length === 0) return false;
    const route = await this.#routeOf(call);
    return route === undefined || fitting.some(({ shape }) => shape === new NamePattern(route).shape);
  }

  /** The declared name of the method that would run. A gateway or a pool has to ask what is behind it. */
  async #routeOf({ method, context }: Call): Promise<string | undefined> {
    const evaluator = context.host?.evaluator;
    const known = evaluator?.lookup?.(method)?.name;
    if (!evaluator || known !== undefined) return known;
    let described = this.#described.get(evaluator);
    if (!described || described.until < performance.now()) {
      described = { names: namesOf(evaluator, context), until: performance.now() + REMEMBER_MS };
      this.#described.set(evaluator, described);
      described.names.catch(() => this.#described.delete(evaluator));
    }
    const names = await described.names;
    if (names.includes(method)) return method;
    return names.find((name) => NamePattern.isPattern(name) && new NamePattern(name).matches(method));
  }
}

async function namesOf(evaluator: Evaluator, { transport }: Call['context']): Promise<string[]> {
  // It serves every caller, so it has nothing of this one's.
  const context = {
    id: 0,
    transport,
    remote: undefined,
    meta: {},
    attributes: {},
    signal: new AbortController().signal,
  };
  try {
    const document = await evaluator.evaluate('rpc.discover', undefined, context);
    const methods = isRecord(document) ? document.methods : undefined;
    if (Array.isArray(methods)) return methods.map((method) => String(Object(method).name));
  } catch (error) {
    if (error instanceof TransportError || (error instanceof RpcError && error.code === ErrorCode.Busy)) throw error;
  }
  warnOnce(
    "bearerAuth() cannot list this service's methods, so a public name with placeholders opens every name that fits it.",
  );
  return [];
}
