import { randomUUID } from 'node:crypto';
import { connect, serve } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { brokerUrl, deleteQueue, queueUrl } from '../support/broker.ts';
import { startProxy } from '../support/proxy.ts';
import service from './service.ts';

/** Each rig has a plain client, and one with every option that changes how a call travels. */
const OPTIONS = [{}, { autoBatch: true, retry: { attempts: 3, delay: 10 } }];

async function closeAll(resources) {
  for (const resource of resources) await resource.close();
}

async function behindProxy(url) {
  const server = await serve(service, url);
  const proxy = await startProxy(server.url);
  const clients = OPTIONS.map((options) => connect(proxy.url, options));
  return { clients, strike: () => proxy.cut(), close: () => closeAll([...clients, server, proxy]) };
}

async function workers() {
  const module = new URL('./service.ts', import.meta.url);
  const clients = OPTIONS.map((options) => new ChildProcessClient(module, { ...options, workers: 2 }));
  return {
    clients,
    strike: (side) => clients[side].notify('die').catch(() => {}),
    close: () => closeAll(clients),
  };
}

async function amqp() {
  const queue = `trunkline-soak-${randomUUID()}`;
  const proxies = [await startProxy(brokerUrl), await startProxy(brokerUrl)];
  const server = await serve(service, queueUrl(queue, proxies[0].url));
  const clients = OPTIONS.map((options) => connect(queueUrl(queue, proxies[1].url), options));
  return {
    clients,
    strike: (side) => proxies[side].cut(),
    close: () => closeAll([...clients, server, ...proxies]).finally(() => deleteQueue(queue)),
  };
}

/** A rig has `clients`, `close()`, and `strike(0 or 1)` to cut its connections or kill a worker. `share` is of all calls. */
export const rigs = {
  tcp: { share: 0.35, start: () => behindProxy('tcp://127.0.0.1:0') },
  workers: { share: 0.35, start: workers },
  http: { share: 0.15, start: () => behindProxy('http://127.0.0.1:0') },
  amqp: { share: 0.15, start: amqp },
};
