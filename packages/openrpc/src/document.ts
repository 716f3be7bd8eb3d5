import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type ApiInfo, checkOptions, jsonSchemaOf } from '@trunkline/core';
import { Components } from './components.ts';
import type { JsonSchema } from './json-schema.ts';
import {
  type ContentDescriptor,
  type ExamplePairing,
  examplesOf,
  listParams,
  type ParamList,
  withRest,
} from './params.ts';

/** The part of a router's record that is described. The router loads this package, so its own type cannot be imported. */
interface DescribedMethod {
  readonly name: string;
  readonly params?: StandardSchemaV1 | undefined;
  readonly result?: StandardSchemaV1 | undefined;
  readonly upload?: StandardSchemaV1 | undefined;
  readonly paramNames?: readonly string[] | undefined;
  readonly looseNames?: readonly string[] | undefined;
  readonly rest?: { readonly required: readonly string[] } | undefined;
  readonly summary?: string | undefined;
  readonly errors?: readonly { code: number; message: string; data?: StandardSchemaV1 | undefined }[] | undefined;
  readonly contexts: readonly string[];
  readonly streams?: boolean | undefined;
}

/** One method of an OpenRPC document. */
export interface OpenRpcMethod extends ParamList {
  name: string;
  summary?: string;
  result: ContentDescriptor;
  /** The schema of an error's data stands inside `data`, since OpenRPC allows an error no other member. */
  errors?: { code: number; message: string; data?: { 'x-data-schema': JsonSchema } }[];
  /** From the `examples` and `default` of the params' schema as a whole. */
  examples?: ExamplePairing[];
  /** The result can be read as a stream. Its schema is the array that a plain call gets. */
  'x-stream'?: true;
  /** The schema of each item of the upload that it requires. */
  'x-upload'?: JsonSchema;
  'x-contexts'?: string[];
  /** The params that travel in the name, as `id` does in `getPost/{id}`. They are not in `params`. */
  'x-placeholders'?: string[];
}

/** What `rpc.discover` returns. */
export interface OpenRpcDocument {
  openrpc: string;
  info: { title: string; version: string; description?: string };
  methods: OpenRpcMethod[];
  components?: { schemas: Record<string, JsonSchema> };
}

/** Describes a router's methods, in their order, as an OpenRPC document with draft-07 schemas. */
export function openRpcDocument(
  router: { readonly records: ReadonlyMap<string, DescribedMethod> },
  info: ApiInfo = {},
): OpenRpcDocument {
  checkOptions('openRpcDocument()', info, { title: true, version: true, description: true });
  const { title = 'API', version = '0.0.0', description } = info;
  const components = new Components();
  const methods = Array.from(router.records.values(), (record) => describeMethod(record, components));
  return {
    openrpc: '1.3.2',
    info: { title, version, ...(description && { description }) },
    methods,
    ...(components.schemas.size > 0 && { components: { schemas: Object.fromEntries(components.schemas) } }),
  };
}

function describeMethod(record: DescribedMethod, components: Components): OpenRpcMethod {
  const { name, summary, contexts, streams } = record;
  const params = components.resolve(components.adopt(jsonSchemaOf(record.params, 'input'), `${name}.params`));
  const result = components.adopt(jsonSchemaOf(record.result, 'output'), `${name}.result`);
  const placeholders = name.match(/(?<=\{)\w+(?=\})/g) ?? [];
  const list = without(placeholders, listParams(params, record.paramNames, record.looseNames));
  const examples = examplesOf(params, list);
  const errors = (record.errors ?? []).map(({ code, message, data }) => ({
    code,
    message,
    ...(data && { data: { 'x-data-schema': components.adopt(jsonSchemaOf(data, 'output'), `${name}.error${code}`) } }),
  }));
  return {
    name,
    ...(summary && { summary }),
    ...(record.rest ? withRest(list, record.rest.required) : list),
    result: { name: 'result', schema: streams ? { type: 'array', items: result } : result },
    ...(errors.length > 0 && { errors }),
    ...(examples.length > 0 && { examples }),
    ...(streams && { 'x-stream': true }),
    ...(record.upload && { 'x-upload': components.adopt(jsonSchemaOf(record.upload, 'input'), `${name}.upload`) }),
    ...(contexts.length > 0 && { 'x-contexts': [...contexts] }),
    ...(placeholders.length > 0 && { 'x-placeholders': placeholders }),
  };
}

function without(placeholders: readonly string[], list: ParamList): ParamList {
  return { ...list, params: list.params.filter(({ name }) => !placeholders.includes(name)) };
}
