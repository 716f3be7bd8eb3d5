/** Where the requests for a URL go. */
export interface RequestTarget {
  /** Always `http:` or `https:`. */
  origin: string;
  /** With the query. */
  path: string;
  socketPath: string | undefined;
}

/** For an HTTP or WebSocket URL. In `http+unix://%2Frun%2Fapi.sock/rpc` the host is a Unix socket's path. */
export function targetOf(url: URL): RequestTarget {
  const path = (url.pathname || '/') + url.search;
  if (!url.protocol.endsWith('+unix:'))
    return { origin: url.origin.replace(/^ws/, 'http'), path, socketPath: undefined };
  if (url.host === '') {
    const example = `${url.protocol}//%2Frun%2Fapi.sock/rpc`;
    throw new TypeError(`The URL names no socket. Write its path as the host, with %2F for each slash: ${example}`);
  }
  return { origin: 'http://localhost', path, socketPath: decodeURIComponent(url.host) };
}

/** A URL or a path, with one more query parameter. The rest of its query keeps its spelling. */
export function withParameter(url: string, name: string, value: string): string {
  return `${url}${url.includes('?') ? '&' : '?'}${encodeURIComponent(name)}=${encodeURIComponent(value)}`;
}

/** The headers that a client's URL and options ask for, by their lower-case names. */
export function ownHeaders(url: URL, headers: Record<string, string> = {}): Record<string, string> {
  const own: Record<string, string> = { 'user-agent': 'Trunkline' };
  if (url.username || url.password) {
    // `btoa` takes a character for each byte. A `%` that starts no escape is itself.
    const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    own.authorization = `Basic ${btoa(bytes)}`;
  }
  for (const [name, value] of Object.entries(headers)) own[name.toLowerCase()] = value;
  return own;
}
