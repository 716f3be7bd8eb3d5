import { pathToFileURL } from 'node:url';
import { Dispatcher, ErrorCode, hidePassword, isRecord, RpcError } from '@trunkline/core';
import { isModule } from '@trunkline/files';
import { isRouter, router } from '@trunkline/router';
import type { Siblings } from './client-generator/references.ts';
import { readSiblings } from './client-generator/siblings.ts';
import { download, readDocument, readSibling } from './openrpc-file.ts';
import { divertStdout } from './service/divert-stdout.ts';
import { CONFIG_FILE, YAML_FILE } from './service/file-names.ts';
import { type ClientFlags, withClient } from './with-client.ts';

/** The OpenRPC document of one endpoint. */
export interface Description {
  path: string;
  document: Record<string, unknown> & { methods: unknown[] };
  /** Where it is, if it is a file. Relative `$ref`s start from there. */
  location?: URL | undefined;
}

export interface DescriptionFlags extends ClientFlags {
  endpoint?: string;
}

/** Describes a running server, an OpenRPC file, a module or a config. Only a module or a config can have several endpoints. */
export async function descriptionsOf(source = CONFIG_FILE, flags: DescriptionFlags): Promise<Description[]> {
  const all = await find(source, flags);
  const { endpoint } = flags;
  const bare = (path: string): string => path.replace(/^\/|\/$/g, '');
  const chosen = all.filter(({ path }) => endpoint === undefined || bare(path) === bare(endpoint));
  if (chosen.length === 0) throw new Error(`There is no endpoint ${endpoint}. Choose from: ${pathsOf(all)}`);
  return chosen;
}

/** The one document that a source has, or that `--endpoint` picks. */
export async function descriptionOf(source: string | undefined, flags: DescriptionFlags): Promise<Description> {
  const found = await descriptionsOf(source, flags);
  if (found[0] && found.length === 1) return found[0];
  throw new Error(`Each endpoint has a document of its own. Pick one with --endpoint: ${pathsOf(found)}`);
}

/** The other files that a document's `$ref`s lead to. A server's reply has none. */
export async function siblingsOf(
  { document, location }: Description,
  flags: ClientFlags,
): Promise<Siblings | undefined> {
  return location && readSiblings(document, location, (url) => readSibling(url, flags));
}

async function find(source: string, flags: ClientFlags): Promise<Description[]> {
  if (/^(unix:|[a-z]+:\/\/)/i.test(source)) {
    const isFile = /^https?:\/\/[^/]+\/[^?#]*\.json([?#]|$)/i.test(source);
    const document = await (isFile ? download(source, flags) : ask(source, flags));
    const path = /^(http|ws)/i.test(source) ? new URL(source).pathname : '/';
    return [{ ...described(hidePassword(source), document, path), location: isFile ? new URL(source) : undefined }];
  }
  if (source !== CONFIG_FILE && !isModule(source)) {
    const value = await readDocument(source);
    // A route table may have a route called `methods`.
    const isDocument = !YAML_FILE.test(source) || (isRecord(value) && 'methods' in value && !isRecord(value.methods));
    if (isDocument) return [{ ...described(source, value), location: pathToFileURL(source) }];
  }
  return divertStdout(() => load(source));
}

function ask(url: string, flags: ClientFlags): Promise<unknown> {
  return withClient(url, flags, (client) => client.call('rpc.discover')).catch((error: unknown) => {
    if (!(error instanceof RpcError) || error.code !== ErrorCode.MethodNotFound) throw error;
    const advice = "Check the URL's path and that discovery is on, or give a module or an OpenRPC file.";
    throw new RpcError(error.code, `${hidePassword(url)} does not answer rpc.discover (${error.message}). ${advice}`);
  });
}

async function load(target: string): Promise<Description[]> {
  const { served, options } = await (await import('./service/load-service.ts')).loadService(target);
  const endpoints = Array.isArray(served) ? served : [{ path: options.path ?? '/', evaluator: served }];
  return Promise.all(
    endpoints.map(async ({ path, evaluator, context = [], discovery = options.discovery }) => {
      const inEndpoint = isRouter(evaluator) ? router(evaluator, { contexts: context }) : evaluator;
      // Whoever has the source needs no token, so there is no middleware here, and discovery is always on.
      const dispatcher = new Dispatcher(inEndpoint, { discovery: discovery || true });
      const reply = JSON.parse((await dispatcher.process('{"jsonrpc":"2.0","method":"rpc.discover","id":1}')) ?? '{}');
      if (!isRecord(reply.result))
        throw new Error(`${target} cannot list its methods. Build its evaluator with router().`);
      return described(target, reply.result, path);
    }),
  );
}

function described(name: string, document: unknown, path = '/'): Description {
  if (isRecord(document) && Array.isArray(document.methods))
    return { path, document: Object.assign(document, { methods: document.methods }) };
  throw new Error(`${name} gives no OpenRPC document: expected an object with a "methods" array.`);
}

function pathsOf(descriptions: readonly Description[]): string {
  return descriptions.map(({ path }) => path).join(', ');
}
