import { fileURLToPath } from 'node:url';
import { DEFAULT_TIMEOUT, hidePassword, messageOf, TransportError } from '@trunkline/core';
import { decodeText, readTextFile, readYamlFile } from '@trunkline/files';
import { exactJson, looseNumber } from './exact-json.ts';
import { unreadable } from './failure.ts';
import { parseJsonFile } from './json-mistakes.ts';
import { YAML_FILE } from './service/file-names.ts';
import type { ClientFlags } from './with-client.ts';

/** A JSON or YAML file, whose numbers keep their text. */
export async function readDocument(path: string): Promise<unknown> {
  try {
    if (YAML_FILE.test(path)) return (await readYamlFile(path, looseNumber)).value;
    return parseJsonFile(path, await readTextFile(path), exactJson.parse);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** A file that a `$ref` leads to. Its name must say what it is, since a stranger's document chooses it. */
export async function readSibling(location: URL, flags: ClientFlags): Promise<unknown> {
  if (location.protocol !== 'file:') return download(location.href, flags);
  const path = fileURLToPath(location);
  if (/\.json$/i.test(path) || YAML_FILE.test(path)) return readDocument(path);
  throw new Error(`${path} is not a .json or .yaml file.`);
}

/** A published JSON file. */
export async function download(url: string, { timeout = DEFAULT_TIMEOUT, proxy }: ClientFlags): Promise<unknown> {
  const name = hidePassword(url);
  const dispatcher = proxy === undefined ? undefined : (await import('./proxy.ts')).proxyFor(url, proxy);
  const { fetch } = await import('undici/index.js');
  let bytes: Uint8Array;
  try {
    const signal = timeout > 0 ? AbortSignal.timeout(timeout) : null;
    const response = await fetch(url, { signal, ...(dispatcher && { dispatcher }) });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    bytes = new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    const why = messageOf(error instanceof Error && error.cause ? error.cause : error).replaceAll(url, name);
    throw new TransportError(
      'UNREACHABLE',
      `Cannot download ${name}: ${why}. Check the URL, or save the file and give its path.`,
    );
  } finally {
    await dispatcher?.destroy();
  }
  return parseJsonFile(name, decodeText(bytes, name), exactJson.parse);
}
