import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { router } from 'trunkline';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { lacksBrokerProgram, startBroker } from '../support/broker.ts';
import { caught, eventsOf, startClient, startServer, stateOf } from './harness.ts';

describe.skipIf(lacksBrokerProgram())('a broker of its own', { timeout: 240_000 }, () => {
  let broker = null;
  beforeAll(async () => {
    broker = await startBroker('max_message_size = 100000');
  }, 180_000);
  afterAll(() => broker?.close());

  it('is restarted under load, and both sides recover with one consumer a queue', async () => {
    const { url } = broker;
    const server = await startServer('load', { url });
    const math = startClient('load', { url, timeout: 0 });
    const seen = [eventsOf(server), eventsOf(math)];
    const failures = new Set();
    let answered = 0;
    let goal = Infinity;
    const callers = Array.from({ length: 32 }, async (_, caller) => {
      for (let n = 0; answered < goal; n++) {
        const outcome = await caught(math.call('delay', [2, `${caller} ${n}`]));
        if (outcome === `${caller} ${n}`) answered++;
        else await sleep(200, failures.add(outcome.code));
      }
    });
    await expect.poll(() => answered).toBeGreaterThan(200);
    await broker.stop();
    await broker.start();
    goal = answered + 200;
    await Promise.all(callers);
    expect([...failures].sort()).toEqual(['CONNECTION_LOST', 'UNREACHABLE']);
    for (const events of seen)
      expect(events.join(' ')).toMatch(/^(connected )?disconnected (reconnecting )+connected$/);
    const { stdout } = await broker.control('list_consumers', '--silent', 'queue_name');
    const queues = stdout.trim().split('\n');
    expect(queues.map((name) => name.slice(0, 7)).sort()).toEqual(['amq.gen', 'amq.gen', 'load', 'load.su']);
  });

  it('is restarted, and 10 000 confirmed notifications survive on a classic and on a quorum queue', async () => {
    const { url } = broker;
    const settings = (type) => ({ url, queueOptions: { arguments: { 'x-queue-type': type } } });
    for (const type of ['classic', 'quorum']) {
      await (await startServer(type, settings(type))).close();
      const client = startClient(type, { url, timeout: 0 });
      await Promise.all(Array.from({ length: 10_000 }, (_, n) => client.notify('note', [n])));
    }
    await broker.stop();
    await broker.start();
    for (const type of ['classic', 'quorum']) {
      const noted = new Set();
      await startServer(type, { ...settings(type), evaluator: router({ note: ([n]) => void noted.add(n) }) });
      await expect.poll(() => noted.size, { timeout: 90_000 }).toBe(10_000);
    }
  });

  it("closes only the client's channel over a message past its own limit, and the client recovers", async () => {
    const { url } = broker;
    await startServer('large-request', { url });
    const math = startClient('large-request', { url });
    await expect(math.call('echo', ['x'.repeat(200_000)])).rejects.toMatchObject({
      code: 'CONNECTION_LOST',
      message: expect.stringContaining('larger than configured max size'),
    });
    expect(await math.call('add', [1, 1])).toBe(2);
  });

  it("closes only the server's channel over such a reply, and the server recovers and gives the request up", async () => {
    const { url } = broker;
    await startServer('large-reply', { url, maxRedeliveries: 1 });
    const math = startClient('large-reply', { url });
    await expect(math.call('big', [200_000])).rejects.toThrow(/maxRedeliveries/);
    expect(await math.call('add', [1, 1])).toBe(2);
  });

  it("cancels the client's reply consumer, and the client recovers", async () => {
    const { url } = broker;
    await startServer('inbox', { url, evaluator: router({ inbox: (_, { remote }) => remote }) });
    const client = startClient('inbox', { url });
    const inbox = await client.call('inbox');
    await Promise.all([once(client, 'connected'), broker.control('delete_queue', inbox)]);
    expect(await client.call('inbox')).not.toBe(inbox);
  });

  it('takes a password that is not ASCII, and a user without permission is told so', async () => {
    await broker.control('add_user', 'ann', 'pä@ss/€');
    await broker.control('set_permissions', 'ann', '^(amq\\.gen|open)', '.*', '.*');
    const url = broker.url.replace('//', `//ann:${encodeURIComponent('pä@ss/€')}@`);
    const server = await startServer('open', { url });
    expect(await startClient(undefined, { url: server.url }).call('add', [1, 1])).toBe(2);
    await expect(startServer('private', { url })).rejects.toThrow(/Check the user's permissions/);
  });

  it('stops reading under a memory alarm, and calls that time out meanwhile are not kept', async () => {
    const { url } = broker;
    await startServer('alarm', { url });
    const math = startClient('alarm', { url });
    await math.connect();
    await broker.control('set_vm_memory_high_watermark', '0');
    const wave = () =>
      Promise.all(
        Array.from({ length: 1000 }, () => caught(math.call('echo', ['x'.repeat(10_000)], { timeout: 300 }))),
      );
    await expect
      .poll(async () => (await wave()).every(({ code, sent }) => code === 'TIMEOUT' && !sent), { timeout: 60_000 })
      .toBe(true);
    const waiting = math.call('add', [1, 1], { timeout: 0 });
    await broker.control('set_vm_memory_high_watermark', '0.4');
    expect(await waiting).toBe(2);
    expect(await stateOf('alarm', url)).toMatchObject({ messageCount: 0 });
  });
});
