import { bindArguments } from './bind-arguments.ts';
import { bindParams } from './bind-params.ts';
import { decorationsOf } from './decorators.ts';
import { createRecord, isAsyncGenerator } from './method.ts';
import { checkMethodOptions, type MethodOptions } from './method-options.ts';
import { publicMethods } from './public-methods.ts';
import { type MethodRecord, nested } from './record.ts';
import { type Callable, isCallable, isNative, signatureOf } from './signature.ts';

export { publicMethods };

/**
 * An instance's decorated methods, or all its public ones if it has no decorators. `notes` adds to each by its key, and
 * `expose` lists the only keys to take.
 */
export function instanceRecords(
  instance: object,
  notes: Readonly<Record<string, MethodOptions | undefined>> = {},
  expose?: readonly string[],
): MethodRecord[] {
  const decorations = decorationsOf(instance);
  const candidates: { name: string; key: string; options: MethodOptions }[] = decorations
    ? Array.from(decorations.methods, ([name, { key, options }]) => ({ name, key, options }))
    : (expose?.filter((key) => hasMethod(instance, key)) ?? publicMethods(instance)).map((key) => ({
        name: key,
        key,
        options: {},
      }));
  const exposed = candidates.filter(({ key }) => expose?.includes(key) ?? true);
  const stray = [...(expose ?? []), ...Object.keys(notes)].find((key) => !exposed.some((each) => each.key === key));
  if (stray !== undefined) throw new TypeError(`${labelOf(instance)} exposes no method "${stray}"`);
  if (exposed.length === 0) {
    throw new TypeError(`${labelOf(instance)} has no ${decorations ? 'method with @rpcMethod' : 'public method'}`);
  }
  return exposed.map(({ name, key, options }) => {
    const note = (Object.hasOwn(notes, key) && notes[key]) || {};
    checkMethodOptions(`The method ${labelOf(instance)}.${key}`, note);
    const middleware = [...(note.middleware ?? []), ...(options.middleware ?? [])];
    const record = memberRecord(instance, key, { ...options, ...note, middleware });
    return nested({ ...record, name }, decorations?.prefix, decorations?.contexts);
  });
}

/** One method of an instance, with no name yet. Default options: those of its decorator. */
export function memberRecord(instance: object, key: string, options?: MethodOptions): MethodRecord {
  const member = Reflect.get(instance, key);
  const decorations = decorationsOf(instance);
  const declared = [...(decorations?.methods.values() ?? [])].findLast((each) => each.key === key);
  const written: Callable = declared?.original ?? unwrapped(instance, key, member);
  const settings = {
    sensitive: decorations?.sensitive,
    streams: isAsyncGenerator(written),
    ...(options ?? declared?.options),
  };
  const outer = decorations?.middleware;
  if (settings.params) return createRecord(settings, member.bind(instance), bindParams(settings, written), outer);
  const binding = bindArguments(signatureOf(written), settings, `${labelOf(instance)}.${key}`);
  return createRecord(settings, (values) => member.apply(instance, values), binding, outer);
}

/** A method that the constructor bound or wrapped shows no parameters, but the class's own still does. */
function unwrapped(instance: object, key: string, member: Callable): Callable {
  const prototype: object | null = Object.getPrototypeOf(instance);
  const original: unknown = prototype && Object.hasOwn(instance, key) && Reflect.get(prototype, key);
  if (!isCallable(original)) return member;
  // One that is bound with arguments takes fewer.
  if (isNative(member)) return member.length === original.length ? original : member;
  const { names, open } = signatureOf(member);
  return names.length === 0 && open ? original : member;
}

function hasMethod(instance: object, key: string): boolean {
  return !(key in Object.prototype) && isCallable(Reflect.get(instance, key));
}

export function labelOf(instance: object): string {
  return instance.constructor?.name || 'Object';
}
