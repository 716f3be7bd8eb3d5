// The arguments that the example servers and clients share.
import { AccessLogHandler, type Server } from 'trunkline';

const words = process.argv.slice(2);

/** The arguments other than `debug`, which may come anywhere. */
export const positionals = words.filter((word) => word !== 'debug');

/** On if `debug` was given. */
export const accessLog = new AccessLogHandler(words.includes('debug'));

/** The first argument as a port. */
export function portOr(fallback: number): number {
  const [port = `${fallback}`] = positionals;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) fail(`The port must be a number up to 65535, but is "${port}"`);
  return Number(port);
}

/** `host:port` from a client's `[port] [host]`. */
export function addressOr(fallbackPort: number): string {
  const [, host = '127.0.0.1'] = positionals;
  return `${/^[^[].*:|^:/.test(host) ? `[${host}]` : host}:${portOr(fallbackPort)}`;
}

/** Says where a server listens, or why it cannot, and closes it gracefully on Ctrl-C. */
export async function run(starting: Promise<Server>): Promise<void> {
  const server = await starting.catch((error: Error) => fail(error.message));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close());
  console.log(`Listening on ${server.url.replace(/\/\/.*@/, '//')}`);
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}
