// Which of an object's functions a service exposes when nothing lists them.
import { isClass } from './decorators.ts';
import { LIFECYCLE_HOOKS } from './lifecycle-hooks.ts';
import { isNative } from './signature.ts';

/** Node writes the classes of these in JavaScript, so they look like anyone's. */
const NODE_MODULES =
  'stream net tls http https dgram fs zlib crypto readline child_process worker_threads async_hooks events'.split(' ');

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
    .map(([key]) => key)
    .filter((key) => !LIFECYCLE_HOOKS.some((hook) => hook === key));
}

function isBuiltIn(prototype: object): boolean {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  if (typeof owner !== 'function') return false;
  const { name } = owner;
  // Packages such as eventemitter3 and readable-stream have copies of these.
  if (isNative(owner) || /^Event(Emitter\d?|Target)$/.test(name)) return true;
  if (/^(Stream|Readable|Writable|Duplex|Transform|PassThrough)$/.test(name) && 'pipe' in prototype) return true;
  if (!Object.prototype.propertyIsEnumerable.call(globalThis, name) && Reflect.get(globalThis, name) === owner)
    return true;
  // Nearly all of Node's are emitters, and the rest are spared the cost of loading its modules.
  if (!('emit' in prototype || name.startsWith('Async'))) return false;
  return NODE_MODULES.some((id) => Object(globalThis.process?.getBuiltinModule?.(id))[name] === owner);
}
