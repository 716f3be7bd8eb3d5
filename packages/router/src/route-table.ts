import type { DiscoverOptions } from './discover.ts';
import type { Method } from './method.ts';
import type { Contexts } from './record.ts';
import type { Handler, MethodSource } from './router.ts';

/** One method in a route table. */
export interface RouteEntry {
  /** `./file.ts#export.member` or `name.member` from the `controllers` option; in an object, also the handler itself. */
  controller: string | Handler | Method;
  /** The name that callers use. Default: the entry's name. */
  method?: string;
  /** The route's own contexts. */
  context?: Contexts;
  /** Whether its contexts end with `default`. Default true. */
  default_context?: boolean;
  /** Whether it takes the contexts of its imports and endpoint. Default true. */
  inherit?: boolean;
}

/** A route table's import of other methods. */
export interface ImportEntry {
  /** A YAML file, a module or a directory; in an object, also a decorated class or anything that `router` takes. */
  resource: string | MethodSource | (new (...args: never[]) => object);
  /** What the resource is, or which of a directory's files to load. `annotation` means `module`. Default: by its name. */
  type?: 'yaml' | 'module' | 'annotation' | 'directory';
  /** Goes before each imported name, with no separator. */
  prefix?: string;
  /** Contexts that the imported methods inherit. */
  context?: Contexts;
}

/** What a YAML route file holds. */
export type RouteTable = Readonly<Record<string, RouteEntry | ImportEntry>>;

/** What `loadRoutes` takes. */
export interface LoadRoutesOptions extends DiscoverOptions {
  /** Functions, instances, classes or routers that a `controller` may name. */
  controllers?: Readonly<Record<string, unknown>> | undefined;
}
