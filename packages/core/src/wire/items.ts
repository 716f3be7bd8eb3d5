// One value of a stream, as the params of its message hold it.
import { fromBase64 } from './bytes.ts';
import type { JsonCodec } from './json-codec.ts';
import { VALUES } from './messages.ts';
import type { RichValues } from './rich-values.ts';

/** `rich` is given if the call asked for rich values. */
export function writeItem(
  codec: JsonCodec,
  method: string,
  item: unknown,
  idText: string,
  rich?: RichValues,
  more?: object,
): string {
  if (!rich) return codec.item(method, item, idText, more);
  const { plain, types } = rich.flatten(item);
  return codec.item(method, plain, idText, { ...more, [VALUES]: types });
}

/** Throws if the item is malformed. */
export function readItem(params: Record<string, unknown>, rich?: RichValues): unknown {
  if (typeof params.bytes === 'string') return fromBase64(params.bytes);
  return rich && params[VALUES] !== undefined ? rich.restore(params.value, params[VALUES]) : params.value;
}
