// The parts of an OpenRPC document that the page reads. A gateway may pass on any server's, so little is required.

export interface Ref {
  $ref?: string;
}

export interface Schema extends Ref {
  type?: string | string[];
  description?: string;
  examples?: unknown[];
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema;
  items?: Schema | Schema[];
  additionalItems?: Schema;
  minItems?: number;
  maxItems?: number;
  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

/** A param, a result, or anything else that has a name and a schema. */
export interface Field extends Ref {
  name: string;
  schema?: Schema;
  required?: boolean;
  description?: string;
}

export interface DeclaredError extends Ref {
  code: number;
  message: string;
  data?: { 'x-data-schema'?: Schema };
}

export interface Method extends Ref {
  name: string;
  summary?: string;
  description?: string;
  deprecated?: boolean;
  paramStructure?: 'by-name' | 'by-position' | 'either';
  params?: Field[];
  result?: Field;
  errors?: DeclaredError[];
  examples?: (Ref & { params?: (Ref & { name: string; value: unknown })[] })[];
  'x-params'?: Schema;
  'x-stream'?: boolean;
  'x-upload'?: Schema;
  'x-contexts'?: string[];
  'x-placeholders'?: string[];
}

export interface Doc {
  info?: { title?: string; version?: string; description?: string };
  methods: Method[];
}

/** How far into a schema the page looks. */
export const MAX_DEPTH = 6;

/** What `node` refers to within the document, or itself. */
export function resolve<Node extends Ref>(doc: Doc, node: Node): Node {
  let found = node;
  for (let hops = 0; found.$ref?.startsWith('#/') && hops < 16; hops++) {
    const steps = found.$ref.split('/').slice(1);
    found = steps.reduce((at, step) => at?.[step.replaceAll('~1', '/').replaceAll('~0', '~')], Object(doc)) ?? found;
  }
  return found;
}

export function branchesOf(schema: Schema): Schema[] | undefined {
  return schema.anyOf ?? schema.oneOf ?? schema.allOf;
}
