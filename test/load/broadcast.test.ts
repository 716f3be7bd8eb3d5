import { once } from 'node:events';
import { connect, router, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { startProxy } from '../support/proxy.ts';

async function listener(url, meta) {
  const heard = [];
  const client = closing(connect(url, { evaluator: router({ news: ([n]) => void heard.push(n) }), meta }));
  await client.connect();
  return { client, heard };
}

it.each(['tcp', 'ws'])(
  'a %s peer that stops reading is dropped, and the others get every broadcast',
  async (scheme) => {
    const server = closing(await serve(router({}), `${scheme}://127.0.0.1:0`));
    const proxy = closing(await startProxy(server.url));
    const [healthy] = [await listener(server.url), await listener(proxy.url)];
    await expect.poll(() => server.peers.length).toBe(2);
    proxy.freeze();
    const dropped = once(server, 'dropped');
    for (let n = 0; n < 500; n++) await server.notify('news', [n, 'x'.repeat(65_536)]);
    expect((await dropped)[0].cause.message).toContain('stopped reading');
    await expect.poll(() => healthy.heard).toEqual(Array.from({ length: 500 }, (_, n) => n));
    expect(server.stats.dropped).toBe(1);
  },
);

it('goes to the peers that are picked, behind what was sent to each alone', async () => {
  const members = new WeakSet();
  const api = router({
    join(_, { peer }) {
      members.add(peer);
      peer.notify('news', ['welcome']);
      return server.notify('news', ['joined'], { to: (each) => members.has(each.peer) });
    },
  });
  const server = closing(await serve(api, 'tcp://127.0.0.1:0'));
  const [member, stranger] = [await listener(server.url), await listener(server.url)];
  await member.client.call('join');
  await server.notify('news', ['to all']);
  await expect.poll(() => [member.heard, stranger.heard]).toEqual([['welcome', 'joined', 'to all'], ['to all']]);
  await expect(server.notify('news', [], { too: () => false })).rejects.toThrow('Did you mean "to"');
});

it('closing a peer drops it, though it was never called', async () => {
  const server = closing(await serve(router({}), 'tcp://127.0.0.1:0'));
  await Promise.all([once(server, 'connected'), closing(connect(server.url)).connect()]);
  await Promise.all([once(server, 'disconnected'), server.peers[0].close()]);
  expect(server.peers).toEqual([]);
});
