import { refuseTypos } from '@trunkline/core';

const MECHANISMS = ['plain', 'amqplain', 'external'] as const;
export type Mechanism = (typeof MECHANISMS)[number];

/** What a URL's query says about the connection, in the words of RabbitMQ's URI specification. */
export interface UriParameters {
  /** What amqplib reads itself, under its own names. */
  readonly tuning: URLSearchParams;
  readonly connectionTimeout: number;
  /** In order of preference. */
  readonly mechanisms: readonly Mechanism[];
  /** Paths, by the name of the `tls.connect` option that takes the file. */
  readonly tlsFiles: readonly (readonly [option: string, path: string])[];
  readonly tls: { rejectUnauthorized?: boolean; servername?: string; passphrase?: string };
}

/** How long one broker may stay silent while connecting, before the next is tried. */
const CONNECTION_TIMEOUT = 10_000;
const TLS_FILES = { cacertfile: 'ca', certfile: 'cert', keyfile: 'key' };
const FOR_TLS = [...Object.keys(TLS_FILES), 'verify', 'server_name_indication', 'password'];
const AMQPLIB_NAMES = ['channelMax', 'frameMax', 'maxFrameSize', 'locale'];
const TUNING = {
  heartbeat: ['heartbeat', 0xffff],
  channel_max: ['channelMax', 0xffff],
  frame_max: ['frameMax', 2 ** 32 - 1],
} as const;
const KNOWN = [
  'queue',
  'exchange',
  'connection_timeout',
  'auth_mechanism',
  ...Object.keys(TUNING),
  ...FOR_TLS,
  ...AMQPLIB_NAMES,
];

/** Throws a `TypeError` that names the parameter which cannot work. */
export function uriParameters({ protocol, searchParams: query }: URL): UriParameters {
  refuseTypos(Object.fromEntries(query), Object.fromEntries(KNOWN.map((name) => [name, 'strict'])));
  const misplaced = protocol === 'amqp:' && FOR_TLS.find((name) => query.has(name));
  if (misplaced) throw new TypeError(`the parameter ${misplaced} needs amqps://`);
  if (query.has('certfile') !== query.has('keyfile'))
    throw new TypeError('certfile and keyfile must be given together');

  const tuning = new URLSearchParams([...query].filter(([name]) => AMQPLIB_NAMES.includes(name)));
  for (const [name, [amqplibName, most]] of Object.entries(TUNING)) {
    const value = wholeNumber(query, name, most);
    if (value !== undefined) tuning.set(amqplibName, `${value}`);
  }

  const mechanisms = query.getAll('auth_mechanism').map((each) => oneOf('auth_mechanism', each, MECHANISMS));
  if (protocol === 'amqp:' && mechanisms.includes('external')) {
    throw new TypeError('auth_mechanism=external logs in with a certificate, so it needs amqps://');
  }

  const tls: UriParameters['tls'] = {};
  const [verify, servername, passphrase] = ['verify', 'server_name_indication', 'password'].map((name) =>
    query.get(name),
  );
  if (verify) tls.rejectUnauthorized = oneOf('verify', verify, ['verify_peer', 'verify_none']) === 'verify_peer';
  if (servername === 'disable')
    throw new TypeError('server_name_indication=disable is not supported. Give a host name');
  if (servername) tls.servername = servername;
  if (passphrase) tls.passphrase = passphrase;

  return {
    tuning,
    connectionTimeout: wholeNumber(query, 'connection_timeout', 2 ** 31 - 1) ?? CONNECTION_TIMEOUT,
    mechanisms: mechanisms.length > 0 ? mechanisms : ['plain'],
    tlsFiles: Object.entries(TLS_FILES).flatMap(([name, option]) =>
      query.getAll(name).map((path) => [option, path] as const),
    ),
    tls,
  };
}

function wholeNumber(query: URLSearchParams, name: string, most: number): number | undefined {
  const text = query.get(name);
  if (text === null) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new TypeError(`${name} must be a whole number up to ${most}, but is ${JSON.stringify(text)}`);
}

function oneOf<Choice extends string>(name: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === text.toLowerCase());
  if (choice) return choice;
  throw new TypeError(`${name} must be one of ${choices.join(', ')}, but is ${JSON.stringify(text)}`);
}
