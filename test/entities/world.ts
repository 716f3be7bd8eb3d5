import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { connect, router, serve } from 'trunkline';
import { EntityManager, loadMappings } from 'trunkline/entities';
import { onTestFinished } from 'vitest';
import { table } from '../../examples/entities/table.ts';
import { closing } from '../support/cleanup.ts';

export const FIXTURES = new URL('./fixtures/format-1', import.meta.url);
export const range = (length) => Array.from({ length }, (_, at) => at + 1);

const KEYS = { tag: ['name'], line: ['order_id', 'position'] };

/**
 * The fixtures' entities on two servers: `blog` over HTTP and `people` over TCP. `take()` gives the calls that they got
 * since the last time; `trips()` likewise counts HTTP requests, and the times that TCP calls left with none outstanding.
 * `hooks.before` and `hooks.after` run on the server round each call.
 */
export async function world(seed = {}, options = {}) {
  const rows = { post: [], tag: [], payment: [], line: [], author: [], profile: [], ...seed };
  const calls = [];
  const hooks = {};
  let requests = 0;
  const countRequest = () => requests++;
  subscribe('http.server.request.start', countRequest);
  onTestFinished(() => unsubscribe('http.server.request.start', countRequest));
  let tcpTrips = 0;
  let outstanding = 0;
  const spy = async (call, next) => {
    calls.push([call.method, structuredClone(call.params)]);
    await hooks.before?.(call);
    const result = structuredClone(await next(call));
    return hooks.after ? hooks.after(call, result) : result;
  };
  const countTrips = (call, next) => {
    if (outstanding++ === 0) tcpTrips++;
    return next(call).finally(() => outstanding--);
  };
  const start = async (url, ...names) => {
    const methods = Object.assign({}, ...names.map((name) => table(name, rows[name], KEYS[name])));
    return closing(await serve(router(methods), url, { middleware: [spy] }));
  };
  const blog = await start('http://127.0.0.1:0', 'post', 'tag', 'payment', 'line');
  const people = await start('tcp://127.0.0.1:0', 'author', 'profile');
  const clients = {
    blog: closing(connect(blog.url)),
    people: closing(connect(people.url, { middleware: [countTrips] })),
  };
  const entities = await loadMappings(FIXTURES);
  const open = () => {
    const manager = new EntityManager({ clients, entities, ...options });
    const repo = (name) => manager.getRepository(name);
    return { manager, repo, posts: repo('Post'), authors: repo('Author'), tags: repo('Tag') };
  };
  const trips = () => {
    const counts = { http: requests, tcp: tcpTrips };
    requests = 0;
    tcpTrips = 0;
    return counts;
  };
  return { ...open(), open, rows, hooks, trips, take: () => calls.splice(0), servers: { blog, people } };
}

export const post = (id, rest) => ({ id, payload: `post ${id}`, parent: null, ...rest });
