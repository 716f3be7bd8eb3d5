import { dirname, resolve } from 'node:path';
import { isRecord } from '@trunkline/core';
import { readYamlFile } from '@trunkline/files';
import { unreadable } from '../failure.ts';
import { CONFIG_FILE } from './file-names.ts';

/** Users keep these files, so every later release must read them: add keys, and never change or remove one. */
export interface Config {
  /** The folder of handlers, as an absolute path. */
  handlers: string;
  listen: string[];
}

export async function readConfig(file: string): Promise<Config> {
  const { value, locate } = await readYamlFile(file).catch((error: unknown) => {
    const isMissing = file === CONFIG_FILE && isRecord(error) && error.code === 'ENOENT';
    throw isMissing ? new Error(`There is no ${file} in this folder. Run: trunkline init`) : unreadable(file, error);
  });
  const refusal = (key: string, why: string): Error => new Error(`${locate([key])}: ${why}`);
  if (value !== null && !isRecord(value)) throw refusal('', 'expected keys and values, such as "handlers: handlers".');
  const { handlers: folder, listen: urls, ...rest } = value ?? {};
  const [stray] = Object.keys(rest);
  if (stray !== undefined) throw refusal(stray, `unknown key "${stray}". The keys are handlers and listen.`);
  const handlers = folder ?? 'handlers';
  if (typeof handlers !== 'string' || handlers === '' || handlers.includes('*'))
    throw refusal('handlers', 'handlers must be the path of one folder.');
  const listen: unknown[] = [urls ?? []].flat();
  if (!listen.every(isUrl))
    throw refusal('listen', 'listen must be a URL such as http://127.0.0.1:8080, or a list of them.');
  return { handlers: resolve(dirname(file), handlers), listen };
}

function isUrl(value: unknown): value is string {
  return typeof value === 'string' && value.includes('/') && URL.canParse(value);
}
