import { join } from 'node:path';
import * as todaysIndex from 'trunkline';
import * as todaysProcess from 'trunkline/process';
import * as todaysXmlRpc from 'trunkline/xmlrpc';
import { beforeAll, describe, expect, it } from 'vitest';
import { lacksBroker, queueUrl } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { buildRelease, lacksRelease, RELEASES, released } from '../support/release.ts';
import { createService } from './service.mjs';

const noBroker = await lacksBroker();

async function collect(stream, items = []) {
  for await (const item of stream) items.push(item);
  return items;
}

describe.each(Object.keys(RELEASES).filter((version) => !lacksRelease(version)))('release %s', (version) => {
  beforeAll(() => void buildRelease(version), 180_000);

  const today = {
    load: (entry) => ({ index: todaysIndex, process: todaysProcess, xmlrpc: todaysXmlRpc })[entry],
    entries: () => ['trunkline', 'trunkline/process'],
  };
  const release = {
    load: (entry) => released(version, entry),
    entries: () => ['index.js', 'process.js'].map((file) => join(buildRelease(version), 'dist', file)),
  };

  describe.each([
    ["as the client of today's server", release, today],
    ["as the server of today's client", today, release],
  ])('%s', (_, calling, serving) => {
    async function start(scheme, serverOptions) {
      const { evaluator, options } = createService(serving.load('index'));
      const url = scheme === 'amqp' ? queueUrl() : `${scheme}://127.0.0.1:0`;
      return closing(await serving.load('index').serve(evaluator, url, { ...options, ...serverOptions })).url;
    }

    describe.each(['http', 'tcp', 'ws', 'process', ...(noBroker ? [] : ['amqp'])])('over %s', (scheme) => {
      async function open(options) {
        if (scheme !== 'process') return closing(calling.load('index').connect(await start(scheme), options));
        const args = ['--import', 'tsx', join(import.meta.dirname, 'stdio-server.mjs'), ...serving.entries()];
        return closing(new (calling.load('process').ChildProcessClient)({ command: process.execPath, args }, options));
      }

      it('calls, notifies and batches, with errors and metadata', async () => {
        const client = await open({ meta: { App: 'test' } });
        expect(await client.call('echo', ['é€😀\n'.repeat(100_000)])).toBe('é€😀\n'.repeat(100_000));
        expect(await client.call('meta')).toMatchObject({ app: 'test' });
        expect(await client.batch([['add', [1, 2], 'a'], ['refuse'], ['crash'], ['absent']])).toMatchObject([
          { id: 'a', result: 3 },
          { error: { code: 7, message: 'No', data: { why: 'because' } } },
          { error: { code: -32603, message: 'Internal error' } },
          { error: { code: -32601 } },
        ]);
        await client.notify('note', ['told']);
        await expect.poll(() => client.call('events')).toEqual(['told']);
      });

      it('streams, to the end, to an error and until the reader leaves', async () => {
        const client = await open();
        expect(await collect(client.stream('count', { to: 200 }, { window: 4 }))).toEqual([...Array(200).keys()]);
        expect([...(await collect(client.stream('bytes')))[0]]).toEqual([0, 10, 255]);
        const items = [];
        await expect(collect(client.stream('count', { failAt: 2 }), items)).rejects.toThrow('Broke midway');
        expect(items).toEqual([0, 1]);
        for await (const n of client.stream('count', {})) if (n === 50) break;
        await expect.poll(() => client.call('events')).toEqual(['finally']);
      });

      it('renews a token, batches by itself, and stops a call that timed out', async () => {
        let asked = 0;
        const client = await open({ autoBatch: true, token: () => (++asked === 1 ? 'stale' : 'fresh') });
        expect(await Promise.all([1, 2, 3].map(() => client.call('private')))).toEqual(['ada', 'ada', 'ada']);
        expect(asked).toBe(2);
        await expect(client.call('hang', [], { timeout: 500 })).rejects.toMatchObject({ code: 'TIMEOUT' });
        await expect.poll(() => client.call('events')).toEqual(['aborted']);
      });

      it.runIf(['tcp', 'ws', 'process'].includes(scheme))('calls back', async () => {
        const client = await open({ evaluator: calling.load('index').router({ square: ([n]) => n * n }) });
        expect(await client.call('callBack', [7])).toBe(49);
      });
    });

    it('speaks XML-RPC', async () => {
      const url = await start('http', { protocol: serving.load('xmlrpc').xmlRpc() });
      const client = new (calling.load('xmlrpc').XmlRpcClient)(url);
      expect(await client.call('add', [2, 3])).toBe(5);
      expect(await client.batch([['add', [1, 1]], ['refuse']])).toMatchObject([{ result: 2 }, { error: { code: 7 } }]);
    });
  });

  it.skipIf(noBroker)("left messages in a queue, which today's server runs", async () => {
    const url = queueUrl();
    const old = released(version);
    await (await old.serve(old.router({}), url)).close();
    const client = closing(old.connect(url, { autoBatch: true }));
    await client.notify('note', ['lone'], { meta: { tag: 'tagged' } });
    await Promise.all([client.notify('note', ['first']), client.notify('note', ['second'])]);
    const waiting = Promise.all([client.call('add', [2, 3]), collect(client.stream('count', { to: 3 }))]);
    await client.notify('note', ['last']);
    closing(await todaysIndex.serve(createService(todaysIndex).evaluator, url));
    expect(await waiting).toEqual([5, [0, 1, 2]]);
    await expect.poll(() => client.call('events')).toEqual(['lone tagged', 'first', 'second', 'last']);
  });
});
