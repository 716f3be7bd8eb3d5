import { bindArguments } from './bind-arguments.ts';
import { decorationsOf, isClass } from './decorators.ts';
import { createRecord, isAsyncGenerator } from './method.ts';
import type { MethodOptions } from './method-options.ts';
import { type MethodRecord, nested } from './record.ts';
import { type Callable, signatureOf } from './signature.ts';

/** An instance's decorated methods, or all its public ones if it has no decorators. `notes` adds to each by its key. */
export function instanceRecords(
  instance: object,
  notes: Readonly<Record<string, MethodOptions | undefined>> = {},
): MethodRecord[] {
  const decorations = decorationsOf(instance);
  const exposed = decorations
    ? Array.from(decorations.methods, ([name, { key, options }]) => ({ name, key, options }))
    : publicMethods(instance).map((key) => ({ name: key, key, options: {} }));
  const stray = Object.keys(notes).find((key) => !exposed.some((each) => each.key === key));
  if (stray !== undefined) throw new TypeError(`${labelOf(instance)} exposes no method "${stray}"`);
  if (exposed.length === 0) {
    throw new TypeError(`${labelOf(instance)} has no ${decorations ? 'method with @rpcMethod' : 'public method'}`);
  }
  return exposed.map(({ name, key, options }) => {
    const record = memberRecord(instance, key, { ...options, ...notes[key] });
    return nested({ ...record, name }, decorations?.prefix, decorations?.contexts);
  });
}

/** One method of an instance, with no name yet. Default options: those of its decorator. */
export function memberRecord(instance: object, key: string, options?: MethodOptions): MethodRecord {
  const member = Reflect.get(instance, key);
  const decorations = decorationsOf(instance);
  const declared = [...(decorations?.methods.values() ?? [])].findLast((each) => each.key === key);
  const written: Callable = declared?.original ?? member;
  const settings = {
    sensitive: decorations?.sensitive,
    streams: isAsyncGenerator(written),
    ...(options ?? declared?.options),
  };
  if (settings.params) return createRecord(settings, member.bind(instance));
  const binding = bindArguments(signatureOf(written), settings, `${labelOf(instance)}.${key}`);
  return createRecord(settings, (values) => member.apply(instance, values), binding);
}

/** Its own and inherited functions. No getter runs, and nothing comes from a built-in base class. */
export function publicMethods(instance: object): string[] {
  const members = new Map<string, unknown>();
  for (let level: object | null = instance; level && !isBuiltIn(level); level = Object.getPrototypeOf(level)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!members.has(key)) members.set(key, value);
    }
  }
  return [...members]
    .filter(([key, value]) => typeof value === 'function' && !isClass(value) && !/^(_|constructor$)/.test(key))
    .map(([key]) => key);
}

export function labelOf(instance: object): string {
  return instance.constructor?.name || 'Object';
}

function isBuiltIn(prototype: object): boolean {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  if (typeof owner !== 'function') return false;
  return /^Event(Emitter|Target)$/.test(owner.name) || /\{\s*\[native code\]\s*\}$/.test(String(owner));
}
