/** A URL as logs and errors may show it: its password, a user name that stands alone, and secrets in its query become `***`. */
export function hidePassword(url: string): string {
  return url
    .replace(/^((?:[^/]*\/\/)?[^:/[]*:)(?!\/\/|\d+[/?]).*@/s, '$1***@')
    .replace(/^([\w+]+:\/\/)[^:/?@]+@/, '$1***@')
    .replace(/([?&][^?&=]*=)[^&]*/g, (pair, name) => (/pass|token|secret|key/i.test(name) ? `${name}***` : pair));
}

/** Parses a URL that must have one of `schemes`. Its error never shows a password. */
export function parseUrl(url: string | URL, schemes: readonly string[]): URL {
  if (url === undefined) throw new TypeError("The URL is undefined. If it is a server's, await serve() first.");
  const text = String(url);
  const parsed = URL.canParse(text) ? new URL(text) : undefined;
  if (parsed && schemes.includes(parsed.protocol)) return parsed;
  throw new TypeError(`Cannot use ${JSON.stringify(hidePassword(text))}: expected a URL with ${schemes.join(' ')}`);
}
