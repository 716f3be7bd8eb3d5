import { bindShape } from './bind-params.ts';
import { decorationsOf, isClass } from './decorators.ts';
import { instanceRecords, labelOf } from './instance-records.ts';
import { createRecord, isAsyncGenerator, isMethod } from './method.ts';
import type { MethodRecord } from './record.ts';
import type { Router } from './router-type.ts';

export const ROUTER = Symbol.for('trunkline.Router');

/** Whether an evaluator is a router, and so has records. It holds across installed copies of Trunkline. */
export function isRouter(value: unknown): value is Router {
  return ROUTER in Object(value);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The records of anything that `router` takes. `name` is the key that it stands under, and `owner` holds that key. */
export function collect(source: unknown, name = '', owner?: object): MethodRecord[] {
  const prefix = name && `${name}.`;
  const refusal = (why: string): TypeError => new TypeError(`${name ? `"${name}"` : 'What router() was given'} ${why}`);
  const within = (records: Iterable<MethodRecord>): MethodRecord[] =>
    Array.from(records, (record) => ({ ...record, name: prefix + record.name }));
  if (isClass(source)) throw refusal(`is a class. Give an instance: new ${source.name}().`);
  if (typeof source === 'function' || isMethod(source)) {
    if (!name) throw refusal('is a method with no name. Put it in an object, as in { add: handler }.');
    const record = isMethod(source)
      ? source
      : createRecord({ streams: isAsyncGenerator(source) }, source.bind(owner), bindShape(source));
    return [{ ...record, name }];
  }
  if (isRouter(source)) return within(source.records.values());
  if (Array.isArray(source)) return source.flatMap((each) => collect(each, name));
  if (isPlainObject(source))
    return Object.entries(source).flatMap(([key, each]) => collect(each, prefix + key, source));
  if (typeof source !== 'object' || source === null) throw refusal('must be a function, a method() or a group of them');
  if (decorationsOf(source)) return within(instanceRecords(source));
  if (source instanceof Promise) throw refusal('is a promise. Await it first.');
  throw refusal(`is a ${labelOf(source)} with no @rpcMethod. To expose its public methods, use service().`);
}
