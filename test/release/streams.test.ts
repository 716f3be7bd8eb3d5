import { setTimeout as sleep } from 'node:timers/promises';
import { connect, router, serve, tracked } from 'trunkline';
import { beforeAll, describe, expect, it } from 'vitest';
import { lacksBroker, queueUrl } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { all } from '../support/items.ts';
import { buildRelease, lacksRelease, released } from '../support/release.ts';

const VERSION = '0.1.0';
const schemes = ['http', 'tcp', 'ws', ...((await lacksBroker()) ? [] : ['amqp'])];
const urlFor = (scheme) => (scheme === 'amqp' ? queueUrl() : `${scheme}://127.0.0.1:0`);

describe.skipIf(lacksRelease(VERSION)).each(schemes)(`release ${VERSION} over %s`, (scheme) => {
  beforeAll(() => void buildRelease(VERSION), 180_000);

  it('takes no upload, runs nothing for one, and is said not to', async () => {
    const old = released(VERSION);
    let runs = 0;
    const server = closing(await old.serve(old.router({ store: () => ++runs }), urlFor(scheme)));
    for (const upload of [[], [1], new Uint8Array(100_000)]) {
      await expect(closing(connect(server.url)).call('store', [], { upload })).rejects.toThrow(
        'it does not take uploads',
      );
    }
    expect(runs).toBe(0);
  });

  it('serves a subscription as a stream, and rich values in their plain forms', async () => {
    const old = released(VERSION);
    const server = closing(
      await old.serve(
        old.router({
          async *each(items) {
            yield* items;
          },
        }),
        urlFor(scheme),
      ),
    );
    const client = closing(connect(server.url, { values: 'rich', deadlines: true }));
    expect(await all(client.subscribe('each', [1, new Date(0)]))).toEqual([1, '1970-01-01T00:00:00.000Z']);
  });

  it('as a client, is not upset by heartbeats, cursors or return values', async () => {
    const api = router({
      async *feed([count]) {
        for (let n = 0; n < count; n++) yield tracked(n, await sleep(150, n));
        return ['summary'];
      },
    });
    const server = closing(await serve(api, urlFor(scheme), scheme === 'http' ? { keepAlive: 20 } : {}));
    const client = closing(released(VERSION).connect(server.url));
    expect([await all(client.stream('feed', [2])), await all(client.stream('feed', [0]))]).toEqual([[0, 1], []]);
  });
});
