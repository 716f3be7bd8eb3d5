import type { CookieStore } from '@trunkline/http';

/** The cookies of one URL. One that would never be sent to it is not kept. */
export class CookieJar implements CookieStore {
  readonly #url: URL;
  readonly #cookies = new Map<string, { pair: string; expires: number }>();

  constructor(url: URL) {
    this.#url = url;
  }

  header(): string | undefined {
    if (this.#cookies.size === 0) return undefined;
    for (const [name, { expires }] of this.#cookies) if (expires <= Date.now()) this.#cookies.delete(name);
    return Array.from(this.#cookies.values(), ({ pair }) => pair).join('; ') || undefined;
  }

  store(headers: string[]): void {
    for (const header of headers) {
      const [[name, value] = ['', ''], ...rest] = header.split(';').map(splitPair);
      const attributes = new Map(rest.map(([key, text]) => [key.toLowerCase(), text]));
      if (name === '' || !this.#applies(attributes)) continue;
      const maxAge = Number.parseInt(attributes.get('max-age') ?? '', 10);
      // NaN, for a cookie with neither attribute, never compares as past.
      const expires = Number.isNaN(maxAge) ? Date.parse(attributes.get('expires') ?? '') : Date.now() + maxAge * 1000;
      this.#cookies.set(name, { pair: `${name}=${value}`, expires });
    }
  }

  #applies(attributes: Map<string, string>): boolean {
    const { pathname, protocol } = this.#url;
    const path = attributes.get('path') ?? '';
    if (attributes.has('secure') && protocol !== 'https:') return false;
    return !path.startsWith('/') || `${pathname}/`.startsWith(path.endsWith('/') ? path : `${path}/`);
  }
}

function splitPair(text: string): [string, string] {
  const [name = '', ...value] = text.split('=');
  return [name.trim(), value.join('=').trim()];
}
