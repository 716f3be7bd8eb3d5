import { callForm } from './call-form.ts';
import { badge, type Content, el, heading, muted, table } from './elements.ts';
import { rowsOf, typeText } from './fields.ts';
import { type Doc, type Field, type Method, resolve } from './openrpc.ts';
import { type Endpoint, isXml } from './request.ts';

const STRUCTURES = { 'by-name': 'by name', 'by-position': 'by position', either: 'by name or position' };

/** A method's description, beside the form that calls it. */
export function methodView(endpoint: Endpoint, doc: Doc, method: Method, dropped: AbortSignal): HTMLElement {
  const { summary, description, result, 'x-upload': upload } = method;
  const params = paramFields(doc, method);
  const tags = [
    isXml(endpoint) && 'XML-RPC',
    method['x-stream'] && 'stream',
    upload && 'upload',
    method.deprecated && 'deprecated',
    ...(method['x-contexts'] ?? []).map((name) => name !== 'default' && `context: ${name}`),
  ];
  const about = el(
    'section',
    {},
    muted(`POST ${endpoint.url}`),
    el('h2', { tabIndex: -1 }, method.name),
    tags.map((tag) => tag && badge(tag)),
    [summary, description].map((text) => text && el('p', { className: 'prose' }, text)),
    heading('Params', muted(Boolean(method.params?.length) && STRUCTURES[method.paramStructure ?? 'either'], 'small')),
    fieldTable(doc, params),
    upload && [heading('Upload'), fieldTable(doc, [{ name: 'item', required: true, schema: upload }])],
    heading('Result'),
    fieldTable(doc, result ? [{ ...resolve(doc, result), required: true }] : []),
    errorTables(doc, method),
  );
  return el('article', {}, about, callForm(endpoint, doc, method, dropped));
}

function paramFields(doc: Doc, method: Method): Field[] {
  const params = (method.params ?? []).map((param) => resolve(doc, param));
  const whole = method['x-params'];
  const inName = (method['x-placeholders'] ?? []).map((name) => ({
    name: `{${name}}`,
    required: true,
    schema: { type: 'string' },
    description: 'Goes in the name of the method.',
  }));
  if (!whole) return [...inName, ...params];
  if (params.length === 0 || !whole.additionalItems) {
    return [...inName, { name: 'params', required: typeText(whole) !== 'any', schema: whole }];
  }
  return [
    ...inName,
    ...params,
    { name: '…', schema: whole.additionalItems, description: 'Any number more, by position.' },
  ];
}

function errorTables(doc: Doc, method: Method): Content {
  const errors = (method.errors ?? []).map((error) => resolve(doc, error));
  const rows = errors.map(({ code, message }) => [el('code', {}, `${code}`), message]);
  const fields = errors
    .map(({ code, data }) => ({ name: `${code} data`, required: true, schema: data?.['x-data-schema'] }))
    .filter(({ schema }) => schema);
  return (
    rows.length > 0 && [
      heading('Errors'),
      table(['Code', 'Message'], rows),
      fields.length > 0 && fieldTable(doc, fields),
    ]
  );
}

function fieldTable(doc: Doc, fields: Field[]): Content {
  const rows = fields
    .flatMap((field) => rowsOf(doc, field))
    .map(({ name, required, type, about, rules }) => [
      [el('code', {}, name), muted(!required && 'optional', 'small')],
      el('code', { className: 'type' }, type),
      [about, muted(rules, 'small')],
    ]);
  return rows.length > 0 ? table(['Name', 'Type', 'Description'], rows) : muted('None.');
}
