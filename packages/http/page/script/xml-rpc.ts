// The page is worked in JSON. For an XML-RPC endpoint, calls and replies are translated here.
import { type JsonNode, treeOf } from './json-text.ts';

declare const trustedTypes:
  | { createPolicy(name: string, rules: { createHTML(text: string): string }): { createHTML(text: string): string } }
  | undefined;

// The page's policy guards DOMParser too. What is parsed here is only read, and never joins the page.
const asItIs = { createHTML: (text: string): string => text };
const parsable = typeof trustedTypes === 'undefined' ? asItIs : trustedTypes.createPolicy('xml-rpc', asItIs);

const tag = (name: string, content: string): string => `<${name}>${content}</${name}>`;
const escaped = (text: string): string => text.replace(/[&<>\r]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Named params are sent as one struct. */
export function methodCall(method: string, params: string): string {
  const tree = treeOf(params || '[]');
  const values = tree.text.startsWith('[') ? tree.parts.map(({ node }) => node) : [tree];
  const list = values.map((value) => tag('param', xmlOf(value))).join('');
  return `<?xml version="1.0"?>${tag('methodCall', tag('methodName', escaped(method)) + tag('params', list))}`;
}

function xmlOf(node: JsonNode): string {
  return tag('value', typed(node));
}

function typed({ text, parts }: JsonNode): string {
  if (text.startsWith('[')) return tag('array', tag('data', parts.map(({ node }) => xmlOf(node)).join('')));
  if (text.startsWith('{')) {
    return tag('struct', parts.map(({ key, node }) => tag('member', tag('name', escaped(key)) + xmlOf(node))).join(''));
  }
  if (text.startsWith('"')) return tag('string', escaped(JSON.parse(text)));
  if (text === 'null') return '<nil/>';
  if (text === 'true' || text === 'false') return tag('boolean', text === 'true' ? '1' : '0');
  if (!/^-?\d+$/.test(text)) return tag('double', text);
  return tag((Number(text) | 0) === Number(text) ? 'int' : 'i8', text);
}

/** A response as JSON with a `result` or an `error`. Any other text stays as it is. */
export function responseAsJson(xml: string): string {
  const parsed = new DOMParser().parseFromString(parsable.createHTML(xml), 'text/xml');
  const value = parsed.querySelector('methodResponse value');
  if (!value || parsed.querySelector('parsererror')) return xml;
  if (!value.closest('fault')) return `{"result":${jsonOf(value)}}`;
  const { faultCode, faultString } = Object(JSON.parse(jsonOf(value)));
  return JSON.stringify({ error: { code: faultCode, message: faultString } });
}

function jsonOf(value: Element | undefined): string {
  const content = value?.firstElementChild;
  const text = (content ?? value)?.textContent ?? '';
  const inner = Array.from(content?.children ?? []);
  switch (content?.localName) {
    case 'struct':
      return `{${inner.map(({ children: [name, each] }) => `${JSON.stringify(name?.textContent)}:${jsonOf(each)}`).join()}}`;
    case 'array':
      return `[${Array.from(inner[0]?.children ?? [], jsonOf).join()}]`;
    case 'int':
    case 'i4':
    case 'i8':
    case 'double':
      return text;
    case 'boolean':
      return `${text === '1'}`;
    case 'nil':
      return 'null';
    default:
      return JSON.stringify(text);
  }
}
