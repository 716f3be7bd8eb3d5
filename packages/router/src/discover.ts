import { checkOptions } from '@trunkline/core';
import type { UnknownApi } from './api-types.ts';
import type { Resolve } from './handler-files.ts';
import type { MethodRecord } from './record.ts';
import { createRouter, ROUTER_OPTIONS, type Router, type RouterOptions } from './router.ts';

/** What `discover` takes. */
export interface DiscoverOptions extends RouterOptions {
  /** Builds a class through your own container. It is asked once for each class. Default: `new Class()`. */
  resolve?: Resolve | undefined;
  /** The folder that relative paths start from. Default: the working directory. */
  cwd?: string | URL | undefined;
}

/** Makes one router from the handlers in every module that a glob matches. A pattern that starts with `!` leaves files out. */
export async function discover(
  pattern: string | readonly string[],
  options: DiscoverOptions = {},
): Promise<Router<UnknownApi>> {
  checkOptions('discover()', options, { ...ROUTER_OPTIONS, resolve: true, cwd: true });
  const { baseOf, findFiles, folderOf, HandlerFiles } = await import('./handler-files.ts');
  const { isModule } = await import('@trunkline/files');
  const cwd = folderOf(options.cwd);
  const patterns = [pattern].flat();
  const exclusions = patterns.filter((each) => each.startsWith('!'));
  const loader = new HandlerFiles(options.resolve);
  const seen = new Set<unknown>();
  const records: MethodRecord[] = [];
  for (const glob of patterns.filter((each) => !exclusions.includes(each))) {
    const files = (await findFiles([glob, ...exclusions], cwd)).filter(isModule);
    if (files.length === 0) throw new Error(`No module in ${cwd} matches "${glob}"`);
    for (const file of files.filter((each) => !seen.has(each))) {
      seen.add(file);
      records.push(...(await loader.recordsOf(file, baseOf(glob, cwd, file), seen)));
    }
  }
  if (records.length > 0) return createRouter(records, options);
  throw new Error(`No module that matches "${patterns.join('", "')}" has a default export or a decorated class`);
}
