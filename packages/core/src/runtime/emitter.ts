type Listener<Event> = (event: Event) => void;

/** Typed events that work in Node and in browsers. An event with no listener is dropped. */
export class Emitter<Events> {
  readonly #listeners: { [Name in keyof Events]?: Map<Listener<Events[Name]>, boolean> } = {};

  /** Calls `listener` for each such event. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    return this.#add(name, listener, false);
  }

  /** Calls `listener` for the next such event. */
  once<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    return this.#add(name, listener, true);
  }

  /** Stops calling `listener`. */
  off<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    this.#listeners[name]?.delete(listener);
    return this;
  }

  /** The same as `off`, under the name that `once` from `node:events` needs. */
  removeListener<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    return this.off(name, listener);
  }

  /** A listener's failure is reported on stderr, and does not reach the emitter. */
  protected emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const [listener, once] of [...(this.#listeners[name] ?? [])]) {
      if (once) this.off(name, listener);
      shield(() => listener(event));
    }
  }

  #add<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>, once: boolean): this {
    this.#listeners[name] ??= new Map();
    this.#listeners[name].set(listener, once);
    return this;
  }
}

/** Runs a user's callback, which may be async, so that its failure goes to stderr and no further. */
export function shield(callback: () => unknown): void {
  new Promise((resolve) => resolve(callback())).catch(console.error).catch(() => {});
}
