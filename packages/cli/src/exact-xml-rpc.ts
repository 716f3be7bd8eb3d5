import type { Client, Middleware } from '@trunkline/core';
import { asDouble, XmlRpcClient, type XmlRpcClientOptions } from '@trunkline/xmlrpc';
import { ExactNumber, looseNumber, mapLeaves } from './exact-json.ts';

/** A client that sends a number with a point or an exponent as a `double`, and keeps a double's digits both ways. */
export function exactXmlRpcClient(url: string, options: XmlRpcClientOptions): Client {
  const readDouble = (text: string): unknown => looseNumber(text, Number(text));
  return new XmlRpcClient(url, { ...options, middleware: [sendDoubles], readDouble });
}

const sendDoubles: Middleware = (call, next) =>
  next({ ...call, params: call.params && Object(mapLeaves(call.params, typed)) });

function typed(leaf: unknown): unknown {
  return leaf instanceof ExactNumber ? asDouble(withoutExponent(leaf.text)) : leaf;
}

/** XML-RPC allows no exponent, so the point is moved. */
function withoutExponent(text: string): string {
  const [, sign, whole = '', fraction = '', exponent] = /^(-?)(\d+)(?:\.(\d+))?e(.+)$/i.exec(text) ?? [];
  if (exponent === undefined) return text;
  if (Math.abs(Number(exponent)) > 400) throw new RangeError(`${text.slice(0, 40)} does not fit in an XML-RPC double`);
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(0, point);
  return `${sign}${BigInt(digits.slice(0, at))}.${digits.slice(at) || 0}`;
}
