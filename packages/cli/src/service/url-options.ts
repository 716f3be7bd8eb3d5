import { hidePassword } from '@trunkline/core';
import type { ServeOptions } from '@trunkline/trunkline';

/** Options that only some servers take, by the schemes of those servers. */
const OWNERS: [schemes: RegExp, names: (keyof ServeOptions)[]][] = [
  [/^(https|tls|wss|amqps):/i, ['tls']],
  [/^http/i, ['docs', 'health', 'compress']],
  [/^(http|ws)/i, ['path', 'cors', 'trustProxy']],
  [/^ws/i, ['subprotocols']],
  [/^(http|ws|tcp|tls|unix)/i, ['keepAlive']],
  [/^(tcp|tls|unix)/i, ['framing']],
  [/^amqp/i, ['queue', 'exchange', 'credentials', 'connectionName', 'declare']],
  [/^amqp/i, ['prefetch', 'queueOptions', 'maxRedeliveries', 'topics', 'retry', 'park']],
];

/** One set of options serves every URL. This leaves out those that are meant for another sort of server. */
export function optionsFor(url: string, options: ServeOptions): ServeOptions {
  if (options.checkConnection && /^(http|amqp)/i.test(url)) {
    const advice = 'Guard the calls with middleware, or serve that URL from another module.';
    throw new TypeError(`checkConnection cannot guard ${hidePassword(url)}, which would be left open. ${advice}`);
  }
  // A registered transport may take any name.
  const isOurs = /^(https?|wss?|tcp|tls|unix|amqps?)[:+]/i.test(url);
  const foreign: string[] = OWNERS.flatMap(([schemes, names]) => (schemes.test(url) ? [] : names));
  const isLeftOut = (name: string): boolean => foreign.includes(name) && (isOurs || name === 'docs' || name === 'tls');
  return Object.fromEntries(Object.entries(options).filter(([name]) => !isLeftOut(name)));
}
