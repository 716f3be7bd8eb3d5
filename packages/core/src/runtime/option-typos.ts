// What becomes of an option that nothing reads. It is an error if its loss would leave something unguarded, unvalidated
// or logged. Any other gets a warning, since a program that passes one does run.

/**
 * Every option that a function takes, so the compiler refuses a list that lacks one. A misspelling of a `'strict'` name
 * is an error even if nothing would be left unprotected.
 */
export type OptionNames<Options> = { readonly [Name in keyof Options]-?: true | 'strict' };

type Names = Readonly<Record<string, true | 'strict'>>;

// These are matched against a name's words, as in `require-auth`.
const CHECKS_OR_HIDES = /middleware|interceptor|valid|schema|sensitiv|redact|censor|\b(mask|hide|hidden|secrets)\b/;
const GUARDS =
  /guard|auth(\b|[nz]|ent|ori[sz])|permi|polic|verif|protect|restrict|rate-limit|throttle|(allow|deny|block|white|black)-?list|\b(roles?|scopes?|acl|admin|allowed|deny|private|secret|tokens?|password|jwt|api-keys?|ssl|tls|cert)\b|^(use|before.*|pre-.*|on-request|hooks|check(-connection)?|access|allow|only|include|expose|exclude|except|omit|input|output)$/;
/** These protect when they are `false`. */
const OPENS = /\b(log|logging|logged|public|exposed?|body|bodies)\b/;

const warned = new Set<string>();

/** For a function that users call, once, with all that it and the layers below it take. `where` is as in `'router()'`. */
export function checkOptions<Options extends object>(
  where: string,
  options: Options,
  names: OptionNames<NoInfer<Options>>,
): void {
  judge(where, options, names, [CHECKS_OR_HIDES, GUARDS]);
}

/** The same on the calling side, where a name such as `auth` guards nothing: the server refuses a call that lacks it. */
export function checkClientOptions<Options extends object>(
  where: string,
  options: Options,
  names: OptionNames<NoInfer<Options>>,
): void {
  judge(where, options, names, [CHECKS_OR_HIDES]);
}

/** For a layer that cannot know what else the object serves: refuses only a misspelling of one of its strict names. */
export function refuseTypos(options: object, names: Names): void {
  for (const given of Object.keys(options)) {
    const meant = Object.hasOwn(names, given) ? undefined : meantBy(given, names);
    if (meant && names[meant] === 'strict') throw new TypeError(`Unknown option "${given}". Did you mean "${meant}"?`);
  }
}

/** One layer's part of an object that serves several. */
export function pickOptions<Options extends object>(options: NoInfer<Options>, names: OptionNames<Options>): Options {
  refuseTypos(options, names);
  return Object.fromEntries(Object.keys(names).map((name) => [name, Reflect.get(options, name)])) as Options;
}

/** Says it once, as a process warning or, in a browser, on the console. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  if (warned.size < 1000) warned.add(message);
  if (typeof globalThis.process?.emitWarning === 'function')
    globalThis.process.emitWarning(message, 'TrunklineWarning');
  else console.warn(`Trunkline: ${message}`);
}

function judge(where: string, options: object, names: Names, risks: readonly RegExp[]): void {
  for (const given of Object.keys(options)) {
    if (Object.hasOwn(names, given)) continue;
    const value: unknown = Reflect.get(options, given);
    if (value === undefined) continue;
    const meant = meantBy(given, names);
    const words = [given, meant ?? ''].map((name) => name.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase());
    const protects =
      '~standard' in Object(value) ||
      (value === false ? [OPENS] : risks).some((risk) => words.some((each) => risk.test(each)));
    const hint = meant ? `Did you mean "${meant}"?` : `It takes ${Object.keys(names).join(', ') || 'none'}.`;
    if (protects || (meant && names[meant] === 'strict'))
      throw new TypeError(`${where} has no option "${given}". ${hint}`);
    warnOnce(`${where} ignores the option "${given}". ${hint}`);
  }
}

function meantBy(given: string, names: Names): string | undefined {
  return Object.keys(names).find((name) => isSlip(given.toLowerCase(), name.toLowerCase()));
}

/** Whether one letter was added, dropped or changed, or two were swapped. */
function isSlip(given: string, name: string): boolean {
  let at = 0;
  while (at < given.length && given[at] === name[at]) at++;
  const [a, b] = [given.slice(at), name.slice(at)];
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || a === `${b[1]}${b[0]}${b.slice(2)}`;
}
