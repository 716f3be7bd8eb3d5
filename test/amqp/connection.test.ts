import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { connect, createServer as createTcpServer } from 'node:net';
import { createServer } from 'node:tls';
import { router } from 'trunkline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { brokerUrl, deleteQueue, lacksBroker, uniqueQueue, withChannel } from '../support/broker.ts';
import { certificate } from '../support/certificate.ts';
import { closing } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';
import { startProxy } from '../support/proxy.ts';
import { caught, eventsOf, startClient, startServer, stateOf, stderr } from './harness.ts';

const proxied = async () => closing(await startProxy(brokerUrl));

describe.skipIf(await lacksBroker())('the connection to the broker', () => {
  it("rejects a client's calls when it breaks, resends none, and comes back unasked", async () => {
    const [queue, proxy] = [uniqueQueue(), await proxied()];
    await startServer(queue);
    const math = startClient(queue, { url: proxy.url });
    const seen = eventsOf(math);
    const stream = math.stream('count', {});
    await stream.next();
    const calls = ['a', 'b'].map((name) => caught(math.call('wait', [name])));
    await expect.poll(() => math.call('events')).toHaveLength(2);
    proxy.cut();
    expect(await Promise.all(calls)).toMatchObject(Array(2).fill({ code: 'CONNECTION_LOST', sent: true }));
    await expect.poll(() => seen).toEqual(['connected', 'disconnected', 'reconnecting', 'connected']);
    await expect.poll(() => math.call('events')).toEqual(['waiting a', 'waiting b', 'finally']);
    expect(proxy.accepted).toBe(2);
  });

  it('does not report a notification as unsent when it breaks before the confirm', async () => {
    const [queue, proxy] = [uniqueQueue(), await proxied()];
    await startServer(queue);
    const math = startClient(queue, { url: proxy.url });
    await math.connect();
    const notified = caught(math.notify('nothing'));
    proxy.cut();
    expect(await notified).toMatchObject({ code: 'CONNECTION_LOST', sent: true });
  });

  it("aborts a server's calls when it breaks, and answers their redelivery on the new channel", async () => {
    const [queue, proxy] = [uniqueQueue(), await proxied()];
    const [started, aborted, stale] = [deferred(), deferred(), deferred()];
    const work = (_, { signal, redelivered }) => {
      if (redelivered) return 'again';
      signal.addEventListener('abort', aborted.resolve);
      started.resolve();
      return stale.promise;
    };
    const server = await startServer(queue, { url: proxy.url, evaluator: router({ work, ping: () => 'pong' }) });
    const seen = eventsOf(server);
    const client = startClient(queue);
    const call = client.call('work');
    await started.promise;
    proxy.cut();
    await aborted.promise;
    expect(await call).toBe('again');
    stale.resolve('stale');
    expect([await client.call('ping'), await client.call('ping')]).toEqual(['pong', 'pong']);
    expect([seen, proxy.accepted]).toEqual([['disconnected', 'reconnecting', 'connected'], 4]);
    expect(await stateOf(queue)).toMatchObject({ consumerCount: 1 });
  });

  it('fails calls at once while it is down, and both sides can be closed meanwhile', async () => {
    const [queue, proxy] = [uniqueQueue(), await proxied()];
    const server = await startServer(queue, { url: proxy.url });
    const math = startClient(queue, { url: proxy.url, timeout: 0, limits: { maxQueued: 100 } });
    await math.connect();
    await Promise.all([once(math, 'disconnected'), once(server, 'reconnecting'), proxy.stop()]);
    const errors = await Promise.all(Array.from({ length: 101 }, () => caught(math.notify('nothing'))));
    expect(errors.pop().code).toBe('OVERLOADED');
    expect(errors).toMatchObject(Array(100).fill({ code: 'UNREACHABLE', sent: false }));
    await expect(startServer(queue, { url: proxy.url })).rejects.toThrow(/^Cannot serve .*Is RabbitMQ running\?/);
    await Promise.all([server.close(), math.close()]);
  });

  it('goes to the next of several URLs', async () => {
    const [queue, first, second] = [uniqueQueue(), await proxied(), await proxied()];
    const url = [first.url, second.url];
    const server = await startServer(queue, { url });
    const math = startClient(queue, { url });
    await math.connect();
    await Promise.all([once(math, 'connected'), once(server, 'connected'), first.stop()]);
    expect(await math.call('add', [1, 1])).toBe(2);
    expect([second.accepted, new URL(server.url).port]).toEqual([2, new URL(second.url).port]);
    await Promise.all([once(math, 'disconnected'), second.stop()]);
    await expect(math.call('add', [1, 1])).rejects.toThrow(/no broker answered.*refused.*refused/);
  });

  it('is tried once with a wrong password, which no error shows', async () => {
    const proxy = await proxied();
    const url = Object.assign(new URL(proxy.url), { username: 'trunkline-test', password: 'hunter2' });
    const errors = await Promise.all(
      [startServer('q', { url: [url, url] }), startClient('q', { url }).call('add')].map(caught),
    );
    for (const { message } of errors) {
      expect(message).toMatch(/refused the login/);
      expect(message).not.toContain('hunter2');
    }
    expect(proxy.accepted).toBe(2);
  });

  it.skipIf(lacks('openssl'))('may be TLS, with a certificate that it trusts', async () => {
    const [queue, { key, cert }, plain] = [uniqueQueue(), certificate(), new URL(brokerUrl)];
    const terminator = createServer({ key, cert }, (near) => {
      const far = connect(Number(plain.port || 5672), plain.hostname).on('error', () => near.destroy());
      near
        .on('error', () => far.destroy())
        .pipe(far)
        .pipe(near);
    });
    await once(terminator.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => once(terminator.close(), 'close'));
    const url = Object.assign(new URL(plain), { protocol: 'amqps:', host: `127.0.0.1:${terminator.address().port}` });
    await startServer(queue, { url, tls: { ca: cert } });
    expect(await startClient(queue, { url, tls: { ca: cert } }).call('add', [1, 1])).toBe(2);
    await expect(startClient(queue, { url }).call('add', [1, 1])).rejects.toThrow(/self.signed certificate/);
  });

  it('says so when the virtual host does not exist', async () => {
    const url = Object.assign(new URL(brokerUrl), { pathname: '/trunkline-test-absent' });
    await expect(startServer('q', { url })).rejects.toThrow(/refused the virtual host/);
  });

  it('outlives a deleted queue, which the server declares again', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    const math = startClient(queue);
    const running = math.call('wait', ['a']);
    await expect.poll(() => math.call('events')).toHaveLength(1);
    await deleteQueue(queue);
    for (const name of [queue, `${queue}.suspects`])
      await expect.poll(() => stateOf(name)).toMatchObject({ consumerCount: 1 });
    await math.call('open', ['a']);
    expect(await running).toBe('a');
  });

  it('is tried again, with the reason on stderr, by a server that finds its queue changed', async () => {
    const [queue, proxy, told] = [uniqueQueue(), await proxied(), stderr()];
    await startServer(queue, { url: proxy.url, queueOptions: { maxLength: 9 } });
    await proxy.stop();
    await deleteQueue(queue);
    await withChannel((channel) => channel.assertQueue(queue, { maxLength: 5 }));
    await proxy.start();
    await expect.poll(() => told).toEqual([expect.stringMatching(/refused the queue options.*x-max-length/)]);
    await deleteQueue(queue);
    await expect.poll(() => stateOf(queue)).toMatchObject({ consumerCount: 1 });
    expect(await startClient(queue).call('add', [1, 1])).toBe(2);
  });

  it('outlives a refused login, and asks for the credentials each time', async () => {
    const [queue, proxy, told] = [uniqueQueue(), await proxied(), stderr()];
    const { username, password } = new URL(brokerUrl);
    const right = { username: username || 'guest', password: password || 'guest' };
    let login = async () => right;
    const server = await startServer(queue, { url: proxy.url, credentials: () => login() });
    login = async () => ({ ...right, password: 'hunter2' });
    proxy.cut();
    await expect.poll(() => told).toEqual([expect.stringContaining('refused the login')]);
    login = () => Promise.reject(new Error('the vault is sealed'));
    await expect.poll(() => told[1]).toContain('the credentials option failed: the vault is sealed');
    login = async () => right;
    await once(server, 'connected');
    expect(await startClient(queue).call('add', [1, 1])).toBe(2);
    expect(told.join()).not.toContain('hunter2');
  });

  it('is shared by the clients and servers of a process, and ends with the last of them', async () => {
    const proxy = await proxied();
    const queues = [uniqueQueue(), uniqueQueue()];
    const servers = await Promise.all(queues.map((queue) => startServer(queue, { url: proxy.url })));
    const clients = Array.from({ length: 20 }, (_, n) => startClient(undefined, { url: servers[n % 2].url }));
    expect(await Promise.all(clients.map((client, n) => client.call('add', [n, 0])))).toEqual([...clients.keys()]);
    const inbox = (await clients[0].call('context')).remote;
    await Promise.all([servers[0], ...clients.slice(0, 19)].map((each) => each.close()));
    expect([await clients[19].call('add', [1, 1]), proxy.accepted]).toEqual([2, 2]);
    await expect.poll(() => caught(stateOf(inbox))).toMatchObject({ code: 404 });
    await Promise.all([servers[1].close(), clients[19].close()]);
    await startClient(queues[0], { url: proxy.url }).connect();
    expect(proxy.accepted).toBe(3);
  });

  it('is not shared under another name or login, or past channel_max', async () => {
    const [queue, proxy] = [uniqueQueue(), await proxied()];
    await startServer(queue);
    const add = (options) => startClient(queue, { url: proxy.url, ...options }).call('add', [1, 1]);
    await Promise.all([add(), add({ connectionName: 'other' })]);
    await expect(add({ credentials: { username: 'guest', password: 'wrong' } })).rejects.toThrow(/refused the login/);
    expect(proxy.accepted).toBe(3);
    const narrow = () => add({ url: `${proxy.url}?channel_max=8` });
    expect(await Promise.all(Array.from({ length: 10 }, narrow))).toEqual(Array(10).fill(2));
  });

  it("gives each server's handlers that server's async context", async () => {
    const [storage, queues] = [new AsyncLocalStorage(), [uniqueQueue(), uniqueQueue()]];
    const evaluator = router({ whose: () => storage.getStore() });
    for (const queue of queues) await storage.run(queue, () => startServer(queue, { evaluator }));
    expect(await Promise.all(queues.map((queue) => startClient(queue).call('whose')))).toEqual(queues);
  });

  it('ends with a server whose queue is exclusive, and takes that queue along', async () => {
    const queue = uniqueQueue();
    await startServer(uniqueQueue());
    await (await startServer(queue, { queueOptions: { exclusive: true } })).close();
    await expect.poll(() => caught(stateOf(queue))).toMatchObject({ code: 404 });
  });

  it('is replaced, with no call in flight lost, when the queue refuses all that it sends', async () => {
    const [queue, proxy] = [uniqueQueue(), await proxied()];
    const [started, gate] = [deferred(), deferred()];
    const evaluator = router({ held: () => started.resolve() ?? gate.promise });
    await startServer(queue, { evaluator, prefetch: 1, queueOptions: { maxLength: 1, overflow: 'reject-publish' } });
    const client = startClient(queue, { url: proxy.url });
    const seen = eventsOf(client);
    const calls = [client.call('held')];
    await started.promise;
    await expect.poll(() => caught(client.notify('held'))).toMatchObject({ code: 'UNREACHABLE' });
    await expect.poll(async () => (await caught(client.call('held'))) && proxy.accepted).toBe(2);
    gate.resolve('done');
    expect(await Promise.all(calls)).toEqual(['done']);
    await expect.poll(() => client.call('held')).toBe('done');
    expect(seen).toEqual(['connected']);
  });

  it('starts anew, and says why, when the broker takes back what a server holds and cancels it', async () => {
    const [queue, told, sockets, started] = [uniqueQueue(), stderr(), [], deferred()];
    const target = new URL(brokerUrl);
    const relay = createTcpServer((near) => {
      const far = connect(Number(target.port || 5672), target.hostname).on('error', () => near.destroy());
      sockets.push(near.on('error', () => far.destroy()));
      near.pipe(far).pipe(near);
    });
    await once(relay.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void relay.close());
    const url = Object.assign(new URL(target), { host: `127.0.0.1:${relay.address().port}` });
    const work = (_, { redelivered }) => (redelivered ? 'again' : new Promise(started.resolve));
    await startServer(queue, { url, evaluator: router({ work }) });
    const call = startClient(queue).call('work');
    await started.promise;
    // The basic.cancel that RabbitMQ 4.3 sends at consumer_timeout, on the first channel of the consuming connection.
    const method = Buffer.from([0, 60, 0, 30, queue.length, ...Buffer.from(queue), 1]);
    sockets[0].write(Buffer.from([1, 0, 1, 0, 0, 0, method.length, ...method, 0xce]));
    expect([await call, told]).toEqual(['again', [expect.stringContaining('consumer_timeout')]]);
  });

  it('gives up on a silent node after connection_timeout', async () => {
    const silent = createTcpServer((socket) => socket.resume()).listen(0, '127.0.0.1');
    await once(silent, 'listening');
    onTestFinished(() => void silent.close());
    const url = `amqp://127.0.0.1:${silent.address().port}?connection_timeout=50`;
    await expect(startClient('q', { url, timeout: 5000 }).call('add')).rejects.toThrow(/ETIMEDOUT/);
  });

  it('logs in with AMQPLAIN if the URL asks for it', async () => {
    const queue = uniqueQueue();
    await startServer(queue, { url: `${brokerUrl}?auth_mechanism=amqplain` });
    expect(await startClient(queue).call('add', [1, 1])).toBe(2);
  });
});
