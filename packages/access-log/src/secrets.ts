import { hidePassword, isRecord, type MethodFacts, RpcError } from '@trunkline/core';
import { remembering } from './remembering.ts';

export const REDACTED = '[redacted]';

const SECRET_NAME =
  /pass(w(or)?d|phrase|code)|^pass$|token|secret|authori[sz]ation|cookie|credential|mnemonic|session[-_]?id|^(session|sid|auth)$|card[-_]?number|(api|private|access|session|signing|encryption|master|auth|licen[cs]e)[-_]?key|(auth|recovery|backup|verification|security|mfa|2fa)[-_]?code/i;
/** These count only as whole words, or `rootPath` and `shipping` would be hidden. */
const SHORT_WORDS = ['jwt', 'otp', 'totp', 'pwd', 'pin', 'cvv', 'cvc', 'csrf', 'xsrf', 'bearer', 'creds'];
const SECRET_WORD = new RegExp(
  SHORT_WORDS.map((word) => {
    const upper = word.toUpperCase();
    return `(?<![a-zA-Z])${word}s?(?![a-z])|${upper[0]}${word.slice(1)}s?(?![a-z])|(?<![A-Z])${upper}(?![A-Z](?![a-z]))`;
  }).join('|'),
);
/** A method that is likely to be given a password, whatever its params are called. */
const SIGNS_IN = /log[-_]?[io]n|sign[-_]?(in|on|up)|authenticate|(^|[./_])(auth|register)$/i;
const SECRET_VALUE = /^(Bearer [\w.~+/=-]{8,}$|eyJ[\w-]+\.[\w-]+\.)/;
const QUERY_PAIR = /([?&#])([^?&#=]+)=[^&#]*/g;

/** Decides what the log must not show. */
export class Secrets {
  readonly enabled: boolean;
  readonly #names: readonly (string | RegExp)[];

  constructor(redact: readonly (string | RegExp)[] | false) {
    if (
      redact &&
      !(Array.isArray(redact) && redact.every((name) => typeof name === 'string' || name instanceof RegExp))
    ) {
      throw new TypeError('redact must be a list of names and patterns, or false');
    }
    this.enabled = Boolean(redact);
    this.#names = redact
      ? [SECRET_NAME, SECRET_WORD, ...redact.map((name) => (typeof name === 'string' ? name.toLowerCase() : name))]
      : [];
  }

  readonly isName = remembering((name) =>
    this.#names.some((each) => (typeof each === 'string' ? each === name.toLowerCase() : name.search(each) >= 0)),
  );

  /** Whether its name suggests that it takes or gives a secret. */
  readonly isMethod = remembering((name) => this.enabled && (SIGNS_IN.test(name) || this.isName(name)));

  /** Whether it is a credential under any name. */
  isValue(text: string): boolean {
    return this.enabled && SECRET_VALUE.test(text);
  }

  inUrl(url: string): string {
    return hidePassword(url).replace(QUERY_PAIR, (pair, mark, name) =>
      this.isName(name) ? `${mark}${name}=***` : pair,
    );
  }

  /** The name to log for a call: the declared one, if a placeholder holds a secret. */
  inMethod(method: string | undefined, declared: MethodFacts | undefined): string | undefined {
    return placeholdersOf(declared).some((name) => this.isName(name)) ? declared?.name : method;
  }

  /**
   * A request with the secrets that have no field name taken out. One that is malformed may hold them anywhere, and is
   * left out whole. `most` is how many positions could be printed.
   */
  inRequest(request: unknown, declared: MethodFacts | undefined, most: number): unknown {
    if (!this.enabled) return request;
    if (!isRecord(request) || typeof request.method !== 'string') return REDACTED;
    const { params } = request;
    if (params !== undefined && typeof params !== 'object') return REDACTED;
    const method = this.inMethod(request.method, declared);
    if (!Array.isArray(params)) return method === request.method ? request : { ...request, method };
    const inPath = placeholdersOf(declared);
    const names = declared?.paramNames?.filter((name) => !inPath.includes(name)) ?? [];
    const hasSecret = [...names, ...(declared?.looseNames ?? [])].some((name) => this.isName(name));
    const isSuspect = hasSecret || this.isMethod(request.method);
    if (!isSuspect && method === request.method) return request;
    const shown = params.slice(0, most).map((value, at) => {
      const name = names[at];
      // An object's fields have names of their own.
      return (name === undefined ? isSuspect && (hasSecret || !isRecord(value)) : this.isName(name)) ? REDACTED : value;
    });
    return { ...request, method, params: shown };
  }

  /** Some schema libraries quote the value that they refuse. */
  inError(error: unknown): unknown {
    if (!(error instanceof RpcError) || !isRecord(error.data)) return error;
    const { issues } = error.data;
    if (!Array.isArray(issues)) return error;
    const isSecret = (issue: unknown): boolean =>
      isRecord(issue) && [issue.path].flat().some((step) => this.isName(String(step)));
    if (!issues.some(isSecret)) return error;
    const shown = issues.map((issue) => (isSecret(issue) ? { path: issue.path, message: REDACTED } : issue));
    return new RpcError(error.code, isSecret(issues[0]) ? REDACTED : error.message, { issues: shown });
  }
}

function placeholdersOf(declared: MethodFacts | undefined): readonly string[] {
  return (declared?.name?.includes('{') && declared.name.match(/(?<=\{)\w+(?=\})/g)) || [];
}
