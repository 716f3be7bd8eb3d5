import { checkOptions } from '@trunkline/core';
import type { UnknownApi } from './api-types.ts';
import type { LoadRoutesOptions, RouteTable } from './route-table.ts';
import { createRouter, ROUTER_OPTIONS, type Router } from './router.ts';

export type { ImportEntry, LoadRoutesOptions, RouteEntry, RouteTable } from './route-table.ts';

/** Makes a router from a YAML route file, or from the same as an object. A mistake names its file and line. */
export async function loadRoutes(
  table: string | URL | RouteTable,
  options: LoadRoutesOptions = {},
): Promise<Router<UnknownApi>> {
  checkOptions('loadRoutes()', options, { ...ROUTER_OPTIONS, resolve: true, cwd: true, controllers: true });
  const { RouteLoader } = await import('./route-loader.ts');
  return createRouter(await new RouteLoader(options).load(table), options);
}
