import { once } from 'node:events';
import { connect, router, serve } from 'trunkline';
import { describe, expect, it } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { deadAddress } from '../support/fake-servers.ts';
import { runFixture, spawnServer } from '../support/processes.ts';

describe.each(['http', 'tcp', 'ws'])('%s', (scheme) => {
  it('rejects calls and streams when the server is killed, resends none, and works once it is back', async () => {
    const server = await spawnServer(`${scheme}://127.0.0.1:0`);
    const client = closing(connect(server.url, { timeout: 0, retry: { attempts: 2, delay: 1 } }));
    const seen = [];
    for (const name of ['connected', 'disconnected', 'reconnecting'])
      client.on(name, () => seen.at(-1) === name || seen.push(name));
    const stream = client.stream('count', { stallAt: 1 });
    await stream.next();
    const calls = Array.from({ length: 20 }, (_, n) => client.call('hang', [n]).catch((error) => error));
    await expect.poll(() => client.call('events')).toHaveLength(20);
    await server.kill();
    for (const error of await Promise.all(calls))
      expect(error).toMatchObject({ code: 'CONNECTION_LOST', sent: true, method: 'hang' });
    await expect(stream.next()).rejects.toMatchObject({ code: 'CONNECTION_LOST' });
    await expect(client.call('add', [1, 1])).rejects.toMatchObject({ code: 'UNREACHABLE', sent: false });
    await spawnServer(server.url);
    expect(await client.call('events')).toEqual([]);
    expect(seen).toEqual(['connected', 'disconnected', 'reconnecting', 'connected']);
  });

  it("aborts handlers and ends streams when the client's process is killed", async () => {
    const { evaluator } = createService();
    const server = closing(await serve(evaluator, `${scheme}://127.0.0.1:0`));
    const { child, line } = runFixture('hanging-client.ts', [server.url]);
    await Promise.all([once(server, 'connected'), line()]);
    const left = once(server, 'disconnected');
    child.kill('SIGKILL');
    await left;
    await expect
      .poll(() => evaluator.evaluate('events', [], {}).toSorted())
      .toEqual(['aborted a', 'finally', 'started a']);
  });

  it('says what it could not reach, keeps the cause and hides the password', async () => {
    const address = await deadAddress();
    const client = closing(connect(`${scheme}://ann:hunter2@${address}`));
    const error = await client.call('add', [1, 2]).catch((caught) => caught);
    expect(error.message.replace(`${address}/`, address)).toBe(
      `Cannot reach ${scheme}://ann:***@${address} for "add": connection refused. Is the server running?`,
    );
    expect(error.cause.code).toBe('ECONNREFUSED');
    await expect(client.connect()).rejects.toMatchObject({ code: 'UNREACHABLE' });
  });

  it('spreads calls over several servers, steers round one that is down, and takes it back', async () => {
    const start = async (name, url = `${scheme}://127.0.0.1:0`) =>
      closing(await serve(router({ who: () => name }), url));
    const [a, b] = [await start('a'), await start('b')];
    const client = closing(connect([`${scheme}://${await deadAddress()}`, a.url, b.url]));
    const answering = async () =>
      [...new Set(await Promise.all(Array.from({ length: 30 }, () => client.call('who'))))].sort();
    await expect.poll(answering).toEqual(['a', 'b']);
    const left = once(client, 'disconnected');
    await a.close();
    if (scheme !== 'http') await left;
    expect(await answering()).toEqual(['b']);
    await b.close();
    await expect.poll(() => client.call('who').catch(({ code }) => code)).toBe('UNREACHABLE');
    await start('a again', a.url);
    expect(await answering()).toEqual(['a again']);
  });
});

it('leaves no handle, warning or stray rejection behind', async () => {
  const { line, ended } = runFixture('tidy-program.ts');
  expect(await line()).toBe('done');
  expect(await ended).toEqual({ code: 0, stderr: '' });
});
