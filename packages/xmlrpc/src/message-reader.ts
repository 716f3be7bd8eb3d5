import { type DecodeInfo, ErrorCode, type Limits, limitError, RpcError } from '@trunkline/core';
import { SaxesParser } from 'saxes';
import { decodeXml } from './charset.ts';
import { readNonFinite, SCALARS } from './scalars.ts';

/** A call, a response or a fault. A fault's one value is its struct. */
export interface Message {
  method: string;
  values: unknown[];
  isFault: boolean;
}

/** Gives the value of a valid `<double>` from its text. */
export type DoubleReader = (text: string) => unknown;

/** An element that is open. */
interface Frame {
  name: string;
  parent: Frame | undefined;
  /** The elements that it may hold. Without any, it holds text. */
  children: readonly string[] | undefined;
  /** How many arrays and structs are open. */
  depth: number;
  text: string;
  /** The text of its `<name>` or `<methodName>`. */
  label: string | undefined;
  /** What its other children stand for. */
  values: unknown[];
}

const CHILDREN = new Map([
  ['methodCall', ['methodName', 'params']],
  ['methodResponse', ['params', 'fault']],
  ['params', ['param']],
  ['param', ['value']],
  ['fault', ['value']],
  ['value', ['string', 'struct', 'array', ...SCALARS.keys()]],
  ['array', ['data']],
  ['data', ['value']],
  ['struct', ['member']],
  ['member', ['name', 'value']],
]);

/** Well-formed XML that is not the message it should be. */
class Flaw extends Error {}

/** Reads a body whose root element is `root`. Throws an `RpcError` that names the line and the cause. */
export function readMessage(
  body: Uint8Array,
  root: 'methodCall' | 'methodResponse',
  info: DecodeInfo,
  readDouble?: DoubleReader,
): Message {
  // PHP servers often let a blank line or a second byte-order mark out ahead of the declaration.
  const whole = decodeXml(body, info.contentType);
  const text = whole.trimStart();
  const parser = new SaxesParser();
  try {
    return parse(parser, text, root, info.limits, readDouble);
  } catch (error) {
    if (error instanceof RpcError) throw error;
    const skipped = whole.slice(0, whole.length - text.length).split('\n').length - 1;
    const stop = error instanceof Flaw ? syntaxErrorIn(text, info.limits) : { error, line: parser.line };
    const { error: cause, line } = stop ?? { error, line: parser.line };
    const why = `line ${line + skipped}: ${(cause instanceof Error ? cause.message : '').replace(/^\d+:\d+: /, '').slice(0, 200)}`;
    throw stop
      ? new RpcError(ErrorCode.ParseError, `Parse error: the XML is malformed at ${why}`)
      : new RpcError(ErrorCode.InvalidRequest, `Invalid XML-RPC at ${why}`);
  }
}

function parse(parser: SaxesParser, text: string, root: string, limits: Limits, readDouble?: DoubleReader): Message {
  const message: Message = { method: '', values: [], isFault: false };
  let top = open('', undefined, [root]);
  const addText = (chunk: string): void => {
    if (!top.children || top.name === 'value') top.text += chunk;
    else if (top.parent && chunk.trim() !== '') throw new Flaw(`<${top.name}> cannot hold text`);
  };
  parser.on('doctype', () => {
    throw new Flaw('a DOCTYPE is not allowed');
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    if (!top.children?.includes(name)) {
      throw new Flaw(top.parent ? `<${top.name}> cannot hold <${tag.name}>` : `expected <${root}>, not <${tag.name}>`);
    }
    top = open(name, top, CHILDREN.get(name));
    if (top.depth > limits.maxDepth) throw limitError('maxDepth', limits);
  });
  parser.on('closetag', () => {
    const frame = top;
    top = frame.parent ?? frame;
    if (frame.name === 'name' || frame.name === 'methodName') {
      if (top.label !== undefined) throw new Flaw(`<${top.name}> has two names`);
      top.label = frame.text;
    } else if (frame.name === root) {
      message.method = frame.label?.trim() ?? '';
      if (root === 'methodCall' && message.method === '') throw new Flaw('the call has no <methodName>');
      if (frame.values.length > 1) throw new Flaw(`<${root}> can hold only one <params> or <fault>`);
    } else {
      if (top.name === root) message.values = frame.values;
      message.isFault ||= frame.name === 'fault';
      top.values.push(meaningOf(frame, root, readDouble));
    }
  });
  parser.write(text).close();
  return message;
}

function open(name: string, parent: Frame | undefined, children: readonly string[] | undefined): Frame {
  const depth = (parent?.depth ?? 0) + (name === 'array' || name === 'struct' ? 1 : 0);
  return { name, parent, children, depth, text: '', label: undefined, values: [] };
}

function meaningOf(frame: Frame, root: string, readDouble?: DoubleReader): unknown {
  const { name, text, label, values } = frame;
  switch (name) {
    case 'string':
      return text;
    case 'value':
      if (values.length === 0) return text;
      if (text.trim() !== '') throw new Flaw('<value> holds both text and a type');
      return only(frame);
    case 'param':
    case 'fault':
      return only(frame);
    case 'array':
      return values.length === 0 ? [] : only(frame);
    case 'params':
    case 'data':
      return values;
    case 'member':
      if (label === undefined) throw new Flaw('<member> has no <name>');
      return [label, only(frame)];
    case 'struct':
      // Its values are its members' pairs. `fromEntries` defines them, so `__proto__` is only a name.
      return Object.fromEntries(values as [string, unknown][]);
  }
  const isDouble = name === 'double' || name === 'float';
  // A call that has one is refused before it runs. A reply is all that tells of a call that has run.
  const nonFinite = isDouble && root === 'methodResponse' ? readNonFinite(text.trim()) : undefined;
  if (nonFinite !== undefined) return nonFinite;
  const value = SCALARS.get(name)?.(text.trim());
  if (value === undefined) throw new Flaw(`${JSON.stringify(text.slice(0, 40))} is not a valid <${name}>`);
  return readDouble && isDouble ? readDouble(text.trim()) : value;
}

function only({ name, values }: Frame): unknown {
  if (values.length !== 1) throw new Flaw(`<${name}> must hold one value, not ${values.length}`);
  return values[0];
}

/** A flaw may be the first sign of broken XML, which is then the error to report. It gives up where nesting runs away. */
function syntaxErrorIn(text: string, { maxDepth }: Limits): { error: unknown; line: number } | undefined {
  const parser = new SaxesParser();
  let depth = 0;
  const giveUp = (): never => {
    throw new Flaw();
  };
  parser.on('doctype', giveUp);
  parser.on('opentag', () => ++depth > 3 * maxDepth && giveUp());
  parser.on('closetag', () => depth--);
  try {
    parser.write(text).close();
    return undefined;
  } catch (error) {
    return error instanceof Flaw ? undefined : { error, line: parser.line };
  }
}
