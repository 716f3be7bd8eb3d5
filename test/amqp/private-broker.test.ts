import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { router } from 'trunkline';
import { AmqpServer } from 'trunkline/amqp';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { lacksBrokerProgram, startBroker, withChannel } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';
import {
  caught,
  deadLettersOf,
  eventsOf,
  request,
  startClient,
  startServer,
  stateOf,
  stderr,
  takeFrom,
} from './harness.ts';

describe.skipIf(lacksBrokerProgram() || lacks('openssl'))('a broker of its own', { timeout: 240_000 }, () => {
  let broker = null;
  let folder = '';
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'trunkline-'));
    // An authority, and one certificate from it that serves as the broker's and as the user localhost's.
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1';
    const leaf = '-CA ca -CAkey ca-key -addext basicConstraints=CA:FALSE -keyout key -out cert -subj /CN=localhost';
    for (const rest of ['-keyout ca-key -out ca -subj /CN=authority', leaf])
      execFileSync('openssl', `${request} ${rest}`.split(' '), { cwd: folder, stdio: 'ignore' });
    const config = [
      'max_message_size = 100000',
      'listeners.ssl.default = 127.0.0.1:TLS_PORT',
      `ssl_options.cacertfile = ${folder}/ca`,
      `ssl_options.certfile = ${folder}/cert`,
      `ssl_options.keyfile = ${folder}/key`,
      'ssl_options.verify = verify_peer',
      'ssl_options.fail_if_no_peer_cert = false',
      'ssl_cert_login_from = common_name',
      'auth_mechanisms.1 = PLAIN',
      'auth_mechanisms.2 = EXTERNAL',
    ];
    broker = await startBroker(config.join('\n'), ['rabbitmq_auth_mechanism_ssl']);
  }, 180_000);
  afterAll(async () => {
    await broker?.close();
    rmSync(folder, { recursive: true });
  });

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

  it('lets servers drain under an alarm, whatever they have to publish, and both sides say that they are blocked', async () => {
    const { url } = broker;
    let done = 0;
    stderr();
    await withChannel(async (channel) => {
      await channel.assertQueue('drain');
      for (const method of ['work', 'absent', ...Array(1000).fill('work')])
        channel.sendToQueue('drain', Buffer.from(JSON.stringify(request(method))));
      await expect.poll(() => channel.checkQueue('drain')).toMatchObject({ messageCount: 1002 });
      await channel.get('drain');
    }, url);
    const client = startClient('drain', { url });
    await client.connect();
    const seen = [eventsOf(client)];
    await broker.control('set_vm_memory_high_watermark', '0');
    onTestFinished(() => broker.control('set_vm_memory_high_watermark', '0.4'));
    const calls = [];
    await expect
      .poll(() => calls.push(client.call('ping', [], { timeout: 0 })) && seen[0], { interval: 500 })
      .toEqual(['blocked']);
    const evaluator = router({ work: () => void done++, ping: () => 'pong' });
    const server = closing(new AmqpServer(evaluator, { url, queue: 'drain' }));
    seen.push(eventsOf(server));
    await server.listen();
    await expect.poll(() => done).toBe(1001);
    await broker.control('set_vm_memory_high_watermark', '0.4');
    expect(await Promise.all(calls)).toEqual(calls.map(() => 'pong'));
    await expect.poll(() => deadLettersOf('drain', { url })).toMatchObject([{ method: 'absent' }]);
    expect(seen).toEqual([
      ['blocked', 'unblocked'],
      ['connected', 'blocked', 'unblocked'],
    ]);
  });

  it('has a dead-letter exchange by policy, which gets what is given up', async () => {
    const { url } = broker;
    stderr();
    await broker.control('set_policy', 'dlx', '^ruled-(parks|not)$', '{"dead-letter-exchange":"amq.direct"}');
    for (const [queue, park] of [
      ['ruled-parks', undefined],
      ['ruled-not', false],
    ]) {
      await withChannel(
        (channel) => channel.assertQueue('graveyard').then(() => channel.bindQueue('graveyard', 'amq.direct', queue)),
        url,
      );
      await startServer(queue, { url, park, maxRedeliveries: 1 });
      const client = startClient(queue, { url });
      await client.notify('absent');
      expect(JSON.parse((await takeFrom('graveyard', url)).content).method).toBe('absent');
      // A reply that is too large ends the server's session each time.
      await expect(client.call('big', [200_000])).rejects.toThrow(/maxRedeliveries/);
      expect(JSON.parse((await takeFrom('graveyard', url)).content).method).toBe('big');
      await expect.poll(() => deadLettersOf(queue, { url })).toHaveLength(park === false ? 0 : 2);
    }
  });

  it('serves and calls for a user who may declare nothing, and says so once it may not write', async () => {
    const told = stderr();
    await broker.control('add_user', 'meek', 'secret');
    await broker.control('set_permissions', 'meek', '^$', '^amq\\.default$', '^given$');
    await withChannel((channel) => channel.assertQueue('given'), broker.url);
    const options = { url: broker.url.replace('//', '//meek:secret@'), declare: false };
    const server = await startServer('given', options);
    const math = startClient('given', options);
    expect(await math.call('add', [1, 1])).toBe(2);
    await expect(math.stream('count').next()).rejects.toThrow(/A stream needs a reply queue/);
    const items = [];
    const admin = startClient('given', { url: broker.url });
    for await (const item of admin.stream('count', { to: 3 })) items.push(item);
    expect(items).toEqual([0, 1, 2]);
    await server.close();
    await broker.control('set_permissions', 'meek', '^$', '^$', '^given$');
    await startServer('given', options);
    const call = admin.call('add', [2, 2], { timeout: 0 });
    await expect.poll(() => told.join()).toMatch(/was refused, and tries again.*permissions.*amq\.default/);
    await broker.control('set_permissions', 'meek', '^$', '^amq\\.default$', '^given$');
    expect(await call).toBe(4);
  });

  it('takes a certificate as the login, by the parameters of its URI, and shows the name of the connection', async () => {
    await broker.control('add_user', 'localhost', 'unused');
    await broker.control('set_permissions', 'localhost', '.*', '.*', '.*');
    const trust = `cacertfile=${folder}/ca&server_name_indication=localhost`;
    const login = `certfile=${folder}/cert&keyfile=${folder}/key&auth_mechanism=amqplain&auth_mechanism=external`;
    const url = `${broker.tlsUrl}?${trust}&${login}&heartbeat=7&channel_max=50&frame_max=16384`;
    await startServer('secure', { url, connectionName: 'billing' });
    const add = (query) => startClient('secure', { url: `${broker.tlsUrl}?${query}` }).call('add', [1, 1]);
    expect([await add(trust), await add('verify=verify_none')]).toEqual([2, 2]);
    await expect(add('verify=verify_peer')).rejects.toThrow(/certificate/);
    await expect(add(`${trust}&auth_mechanism=amqplain`)).rejects.toThrow(/does not offer that auth_mechanism/);
    await expect(add(`cacertfile=${folder}/absent`)).rejects.toThrow(/cannot be read.*absent/);
    const columns = ['user', 'auth_mechanism', 'timeout', 'channel_max', 'frame_max', 'client_properties'];
    const { stdout } = await broker.control('list_connections', '--silent', ...columns);
    expect(stdout).toMatch(/^localhost\tEXTERNAL\t7\t50\t16384\t.*"billing"/m);
    expect(stdout).toMatch(/"billing \(consuming\)"/);
    expect(stdout).toContain(`pid ${process.pid}`);
  });
});
