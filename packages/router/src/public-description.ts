import { type Call, isRecord } from '@trunkline/core';

const SCHEMA_REF = /"\$ref":"#\/components\/schemas\/([^/"]+)/g;

/** Whether a call asks for a description of the methods that need no token. */
export function asksForPublic({ method, params }: Call): boolean {
  return method === 'rpc.discover' && Array.isArray(params) && params[0] === 'public';
}

/** Of an OpenRPC document, only the public methods and the schemas that they use. Nothing if none is public. */
export function publicPart(document: unknown, isPublic: (name: string) => boolean): object | undefined {
  if (!isRecord(document) || !Array.isArray(document.methods)) return undefined;
  const methods = document.methods.filter((each) => typeof each?.name === 'string' && isPublic(each.name));
  if (methods.length === 0) return undefined;
  const { components } = document;
  const all = new Map(Object.entries(isRecord(components) && isRecord(components.schemas) ? components.schemas : {}));
  const used = new Map<string, unknown>();
  const collect = (node: unknown): void => {
    for (const [, name = ''] of JSON.stringify(node).matchAll(SCHEMA_REF)) {
      if (used.has(name) || !all.has(name)) continue;
      used.set(name, all.get(name));
      collect(all.get(name));
    }
  };
  collect(methods);
  return {
    openrpc: document.openrpc,
    info: { title: 'API', version: '0.0.0' },
    methods,
    ...(used.size > 0 && { components: { schemas: Object.fromEntries(used) } }),
  };
}
