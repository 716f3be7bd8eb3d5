import { dirname, resolve } from 'node:path';
import type { Config } from './config.ts';

/** The folders below which a config looks for handlers, a glob's being the one in which it starts to vary. */
export function handlerFolders({ served, folder }: Config): string[] {
  return [served]
    .flat()
    .flatMap(({ folders, globs }) => [
      ...folders,
      ...globs
        .filter((glob) => !glob.startsWith('!'))
        .map((glob) => resolve(folder, dirname(glob.replace(/[*?[{(].*/, '*')))),
    ]);
}
