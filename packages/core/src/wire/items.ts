// One value of a stream, as the params of its message hold it.
import { fromBase64 } from './bytes.ts';
import type { JsonCodec } from './json-codec.ts';
import type { Limits } from './limits.ts';
import { VALUES } from './messages.ts';
import { flatten, restore } from './rich-values.ts';

/** `rich` is the limits for rich values, if the call asked for those. */
export function writeItem(
  codec: JsonCodec,
  method: string,
  item: unknown,
  idText: string,
  rich?: Limits,
  more?: object,
): string {
  if (!rich) return codec.item(method, item, idText, more);
  const { plain, types } = flatten(item, rich);
  return codec.item(method, plain, idText, { ...more, [VALUES]: types });
}

/** Throws if the item is malformed. */
export function readItem(params: Record<string, unknown>, rich?: Limits): unknown {
  if (typeof params.bytes === 'string') return fromBase64(params.bytes);
  return rich && params[VALUES] !== undefined ? restore(params.value, params[VALUES], rich) : params.value;
}
