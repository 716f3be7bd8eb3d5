import type { Evaluator } from '@trunkline/core';
import { isRouter } from '@trunkline/router';
import type { Address } from '../broker/address.ts';

/** A name such as `post/{id}` stands for many, and no routing key matches just those. */
const PLACEHOLDER = /\{\w+\}/;

/** The routing keys that a server binds its queue by: those given, or its router's method names. */
export function topicsOf(evaluator: Evaluator, { exchange, declare }: Address, given: unknown): readonly string[] {
  if (given !== undefined) {
    if (!exchange) throw new TypeError('The topics option needs an exchange. Add ?exchange=name to the URL');
    if (Array.isArray(given) && given.every(isRoutingKey)) return given;
    throw new TypeError("topics must be a list of routing keys of at most 255 bytes, such as ['order.*']");
  }
  if (!exchange || !declare) return [];
  const names = isRouter(evaluator) ? [...evaluator.records.keys()] : [];
  const topics = names.filter((name) => isRoutingKey(name) && !PLACEHOLDER.test(name));
  if (topics.length > 0) return topics;
  throw new TypeError(`Cannot tell which events of "${exchange}" this service handles. List them in the topics option`);
}

function isRoutingKey(value: unknown): value is string {
  return typeof value === 'string' && Buffer.byteLength(value) <= 255;
}
