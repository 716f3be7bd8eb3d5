import {
  DEFAULT_TIMEOUT,
  Dispatcher,
  ErrorCode,
  hidePassword,
  isRecord,
  messageOf,
  RpcError,
  TransportError,
} from '@trunkline/core';
import { isModule, readTextFile, readYamlFile } from '@trunkline/files';
import { isRouter, router } from '@trunkline/router';
import { unreadable } from './failure.ts';
import { divertStdout } from './service/divert-stdout.ts';
import { CONFIG_FILE, YAML_FILE } from './service/file-names.ts';
import { type ClientFlags, withClient } from './with-client.ts';

/** The OpenRPC document of one endpoint. */
export interface Description {
  path: string;
  document: Record<string, unknown> & { methods: unknown[] };
}

export interface DescriptionFlags extends ClientFlags {
  endpoint?: string;
}

/** Describes a running server, an OpenRPC file, a module or a config. Only a module can have several endpoints. */
export async function descriptionsOf(source = CONFIG_FILE, flags: DescriptionFlags): Promise<Description[]> {
  const all = await find(source, flags);
  const { endpoint } = flags;
  const bare = (path: string): string => path.replace(/^\/|\/$/g, '');
  const chosen = all.filter(({ path }) => endpoint === undefined || bare(path) === bare(endpoint));
  if (chosen.length === 0) throw new Error(`There is no endpoint ${endpoint}. Choose from: ${pathsOf(all)}`);
  return chosen;
}

/** The one document that a source has, or that `--endpoint` picks. */
export async function documentOf(source: string | undefined, flags: DescriptionFlags): Promise<object> {
  const found = await descriptionsOf(source, flags);
  if (found[0] && found.length === 1) return found[0].document;
  throw new Error(`Each endpoint has a document of its own. Pick one with --endpoint: ${pathsOf(found)}`);
}

async function find(source: string, flags: ClientFlags): Promise<Description[]> {
  if (/^(unix:|[a-z]+:\/\/)/i.test(source)) {
    const isFile = /^https?:\/\/[^/]+\/[^?#]*\.json([?#]|$)/i.test(source);
    const document = await (isFile ? download(source, flags) : ask(source, flags));
    return [described(hidePassword(source), document, /^(http|ws)/i.test(source) ? new URL(source).pathname : '/')];
  }
  const rethrow = (error: unknown): Promise<never> => Promise.reject(unreadable(source, error));
  if (YAML_FILE.test(source)) {
    const file = source === CONFIG_FILE ? undefined : await readYamlFile(source).catch(rethrow);
    if (isRecord(file?.value) && 'methods' in file.value) return [described(source, file.value)];
  } else if (!isModule(source)) {
    return [described(source, parse(source, await readTextFile(source).catch(rethrow)))];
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

async function download(url: string, { timeout = DEFAULT_TIMEOUT }: ClientFlags): Promise<unknown> {
  const name = hidePassword(url);
  let text: string;
  try {
    const response = await fetch(url, { signal: timeout > 0 ? AbortSignal.timeout(timeout) : null });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    text = new TextDecoder('utf-8', { fatal: true }).decode(await response.arrayBuffer());
  } catch (error) {
    const why = messageOf(error instanceof Error && error.cause ? error.cause : error).replaceAll(url, name);
    throw new TransportError(
      'UNREACHABLE',
      `Cannot download ${name}: ${why}. Check the URL, or save the file and give its path.`,
    );
  }
  return parse(name, text);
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

function parse(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const [, position] = /position (\d+)/.exec(messageOf(cause)) ?? [];
    const line = position ? `:${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Error(`${name}${line}: not valid JSON (${messageOf(cause).replace(/\s+/g, ' ')}).`, { cause });
  }
}

function described(name: string, document: unknown, path = '/'): Description {
  if (isRecord(document) && Array.isArray(document.methods))
    return { path, document: { ...document, methods: document.methods } };
  throw new Error(`${name} gives no OpenRPC document: expected an object with a "methods" array.`);
}

function pathsOf(descriptions: readonly Description[]): string {
  return descriptions.map(({ path }) => path).join(', ');
}
