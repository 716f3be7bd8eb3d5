import { transportError } from '../wire/transport-error.ts';
import type { ClientCall } from './client-call.ts';
import { type WaitHost, waitFor } from './wait.ts';

/** The modules that only some clients, or some calls, have use for. */
export interface Modules {
  links: typeof import('./link-connection.ts');
  rich: typeof import('../wire/rich-values.ts');
  uploads: typeof import('./upload-stage.ts');
  forwarding: typeof import('./forwarding.ts');
}

const LOADERS: { [Name in keyof Modules]: () => Promise<Modules[Name]> } = {
  links: () => import('./link-connection.ts'),
  rich: () => import('../wire/rich-values.ts'),
  uploads: () => import('./upload-stage.ts'),
  forwarding: () => import('./forwarding.ts'),
};

/** A client's optional modules. On Node it starts with them all, and in a page it loads each when it is first needed. */
export class Parts {
  readonly #loaded: Partial<Modules>;
  /** Calls that wait for a module, and the load that the last of them waits for. Later calls must not overtake them. */
  #waiting = 0;
  #latest: Promise<unknown> = Promise.resolve();

  constructor(present: Partial<Modules>) {
    this.#loaded = { ...present };
  }

  async load<Name extends keyof Modules>(name: Name): Promise<Modules[Name]> {
    const module = this.#loaded[name] ?? (await LOADERS[name]());
    this.#loaded[name] = module;
    return module;
  }

  /** Goes on with a call at once if the module is there, and otherwise when it has been loaded. */
  use<Name extends keyof Modules>(
    name: Name,
    call: ClientCall,
    host: WaitHost,
    next: (module: Modules[Name]) => Promise<unknown>,
  ): Promise<unknown> {
    const module = this.#loaded[name];
    if (module && this.#waiting === 0) return next(module);
    const loading = this.#latest
      .then(() => this.load(name))
      .catch((cause: unknown) => {
        throw transportError('UNREACHABLE', { method: call.method, address: host.address, cause });
      });
    this.#latest = loading.catch(() => {});
    this.#waiting++;
    return waitFor(call, host, () => loading).then(
      (loaded) => {
        this.#waiting--;
        return next(loaded);
      },
      (error: unknown) => {
        this.#waiting--;
        throw error;
      },
    );
  }
}
