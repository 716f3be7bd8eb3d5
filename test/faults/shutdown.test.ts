import { once } from 'node:events';
import { connect as connectSocket } from 'node:net';
import { connect, router, serve } from 'trunkline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';

describe.each(['http', 'tcp', 'ws'])('closing a %s server', (scheme) => {
  async function start() {
    const { evaluator } = createService();
    const server = closing(await serve(evaluator, `${scheme}://127.0.0.1:0`));
    const ask = (method, params = []) => evaluator.evaluate(method, params, {});
    return { server, client: closing(connect(server.url)), ask };
  }

  it('lets a running 500 ms call finish, starts no new one, and can be done twice', async () => {
    const { server, client, ask } = await start();
    const running = client.call('delay', [500, 'finished']);
    await expect.poll(() => ask('peak')).toBe(1);
    const closed = Promise.all([server.close({ grace: Infinity }), server.close()]);
    expect([-32009, 'UNREACHABLE', 'CONNECTION_LOST']).toContain(
      await client.call('note', ['ran']).catch(({ code }) => code),
    );
    expect(await running).toBe('finished');
    await closed;
    expect(ask('events')).toEqual([]);
  });

  it('waits for a running notification', async () => {
    const { server, client, ask } = await start();
    await client.notify('wait', ['gate']);
    await expect.poll(() => ask('events')).toEqual(['waiting gate']);
    await client.close();
    setTimeout(() => ask('note', ['opened']) ?? ask('open', ['gate']), 100);
    await server.close({ grace: Infinity });
    expect(ask('events')).toContain('opened');
  });

  it('is not held up by idle connections, even one that never closes its end', async () => {
    const { server, client } = await start();
    await client.call('add', [1, 1]);
    const silent = connectSocket({ port: new URL(server.url).port, host: '127.0.0.1', allowHalfOpen: true }).resume();
    onTestFinished(() => void silent.destroy());
    await once(silent, 'connect');
    await client.call('add', [1, 1]);
    await expect(server.close({ grace: Infinity })).resolves.toBeUndefined();
  });

  it('forces what is left after the grace period', async () => {
    const { server, client, ask } = await start();
    const hanging = client.call('hang', ['a']).catch((error) => error);
    await expect.poll(() => ask('events')).toEqual(['started a']);
    await server.close({ grace: 50 });
    expect(await hanging).toMatchObject({ code: 'CONNECTION_LOST' });
    expect(ask('events')).toEqual(['started a', 'aborted a']);
  });

  it('delivers a large reply that is still being written, even when the handler closes it', async () => {
    const last = () => {
      void server.close();
      return 'x'.repeat(12_000_000);
    };
    const server = await serve(router({ last }), `${scheme}://127.0.0.1:0`);
    expect(await closing(connect(server.url)).call('last')).toHaveLength(12_000_000);
    await server.close();
  });

  it('happens at the end of an `await using` block', async () => {
    let url = '';
    {
      await using server = await serve(router({ one: () => 1 }), `${scheme}://127.0.0.1:0`);
      await using client = connect(server.url);
      expect(await client.call('one')).toBe(1);
      url = server.url;
    }
    await expect(closing(connect(url)).call('one')).rejects.toMatchObject({ code: 'UNREACHABLE' });
  });
});
