import type { Client, Meta } from '@trunkline/core';
import { connect } from '@trunkline/trunkline';
import { exactJson } from './exact-json.ts';

/** The flags of every command that calls a server. */
export interface ClientFlags {
  token?: string;
  header?: string[];
  timeout?: number;
  proxy?: string;
  xmlrpc?: boolean;
}

/** Runs `use` with a client for `url`, and closes it afterwards. */
export async function withClient<Result>(
  url: string,
  flags: ClientFlags,
  use: (client: Client) => Promise<Result>,
): Promise<Result> {
  const meta = metaOf(flags.header ?? []);
  const token = meta.authorization === undefined ? flags.token?.trim() || undefined : undefined;
  const dispatcher = flags.proxy === undefined ? undefined : (await import('./proxy.ts')).proxyFor(url, flags.proxy);
  const options = { meta, token, timeout: flags.timeout, ...(dispatcher && { dispatcher }) };
  const client = flags.xmlrpc
    ? (await import('./exact-xml-rpc.ts')).exactXmlRpcClient(url, options)
    : connect(url, { ...options, json: exactJson });
  try {
    return await use(client);
  } finally {
    await client.close();
    await dispatcher?.destroy();
  }
}

function metaOf(headers: readonly string[]): Meta {
  return Object.fromEntries(
    headers.map((header, index) => {
      const [, name, value = ''] = /^(?!')([\w!#$%&'*+.^`|~-]+):(.*)$/.exec(header.trim()) ?? [];
      // The header is not quoted, since it may hold a secret.
      if (!name)
        throw new Error(
          `--header number ${index + 1} must be one line of the form 'name: value'. In cmd.exe, quote it with double quotes.`,
        );
      return [name.toLowerCase(), value.trim()];
    }),
  );
}
