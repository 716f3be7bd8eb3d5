import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { RpcError, router, serve } from 'trunkline';
import { XmlRpcClient, xmlRpc } from 'trunkline/xmlrpc';
import { expect, onTestFinished, test } from 'vitest';
import { closing } from '../support/cleanup.ts';

const result = (value) => `<methodResponse><params><param><value>${value}</value></param></params></methodResponse>`;
const fault = (code, message) =>
  `<methodResponse><fault><value><struct><member><name>faultCode</name><value>${code}</value></member>` +
  `<member><name>faultString</name><value>${message}</value></member></struct></value></fault></methodResponse>`;

/** A server that gives `replies` in turn, the last one from then on, and keeps the requests. */
async function scripted(replies, options = {}, user = '') {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ headers: request.headers, body: await text(request) });
    const { status = 200, headers, body = result('ok') } = replies[requests.length - 1] ?? replies.at(-1);
    if (body !== null) response.writeHead(status, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const client = closing(new XmlRpcClient(`http://${user}127.0.0.1:${server.address().port}/rpc/2`, options));
  return { client, requests };
}

test("a request has its length in bytes, a user agent and the URL's credentials", async () => {
  const { client, requests } = await scripted([{}], {}, 'user:p%40ss@');
  await client.call('say', ['Привет']);
  const [{ headers, body }] = requests;
  expect(headers).toMatchObject({
    'content-type': 'text/xml',
    'content-length': `${Buffer.byteLength(body)}`,
    'user-agent': 'Trunkline',
    authorization: `Basic ${btoa('user:p@ss')}`,
  });
});

test('named params travel as one struct', async () => {
  const { client, requests } = await scripted([{}]);
  await client.call('say', { to: 'all' });
  expect(requests[0].body).toContain('<params><param><value><struct><member><name>to</name>');
});

test('cookies are sent back until they are replaced or expire', async () => {
  const setting = (...cookies) => ({ headers: { 'set-cookie': cookies } });
  const { client, requests } = await scripted([
    setting('a=1=; Path=/rpc; HttpOnly', 'b=2', 'c=3', 'far=1; Path=/rp', 'safe=1; Secure'),
    setting('a=4; Max-Age=600', 'b=; Max-Age=0', 'c=; Expires=Thu, 01 Jan 1970 00:00:00 GMT'),
  ]);
  for (const name of ['login', 'renew', 'read']) await client.call(name);
  expect(requests.map(({ headers }) => headers.cookie)).toEqual([undefined, 'a=1=; b=2; c=3', 'a=4']);
});

test('cookies can be turned off', async () => {
  const { client, requests } = await scripted([{ headers: { 'set-cookie': 'a=1' } }], { cookies: false });
  for (const name of ['login', 'read']) await client.call(name);
  expect(requests[1].headers.cookie).toBeUndefined();
});

test("a reply is decoded by its header's charset", async () => {
  const headers = { 'content-type': 'text/xml; charset=windows-1251' };
  const { client } = await scripted([{ headers, body: Buffer.from(result('\xc4\xe0'), 'latin1') }]);
  expect(await client.call('ask')).toBe('Да');
});

test('a reply with no value is null', async () => {
  const { client } = await scripted([{ body: '<methodResponse><params/></methodResponse>' }]);
  expect(await client.call('run')).toBeNull();
});

test('a fault is read whatever the status, and whatever its code holds', async () => {
  const { client } = await scripted([{ status: 500, body: fault('403', 'No') }, { body: fault('AccessDenied', 'No') }]);
  await expect(client.call('a')).rejects.toEqual(new RpcError(403, 'No'));
  await expect(client.call('a')).rejects.toMatchObject({ code: -32500, data: { faultCode: 'AccessDenied' } });
});

test.each([
  [401, '<!DOCTYPE html><title>Log in</title>', 'DOCTYPE'],
  [200, result('<int>x</int>'), 'not a valid <int>'],
  [200, '<methodResponse><fault><value/></fault></methodResponse>', 'faultCode'],
])('HTTP %i with %s is a BAD_RESPONSE that hides the password', async (status, body, why) => {
  const { client } = await scripted([{ status, body }], {}, 'user:hunter2@');
  const error = await client.call('a').catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'BAD_RESPONSE', status, cause: { message: expect.stringContaining(why) } });
  expect(error.message).not.toContain('hunter2');
});

test('a batch fails if the reply has the wrong number of outcomes', async () => {
  const { client } = await scripted([{ body: result('<array><data/></array>') }]);
  await expect(client.batch([['a'], ['b']])).rejects.toMatchObject({ code: 'BAD_RESPONSE' });
});

test('each call of a batch gets the fault of a server that lacks system.multicall', async () => {
  const { client, requests } = await scripted([{ body: fault('<int>1</int>', 'Unknown method') }]);
  expect(await client.batch([['a'], ['b']])).toMatchObject([{ error: { code: 1 } }, { error: { code: 1 } }]);
  expect(requests[0].body).toContain('<methodName>system.multicall</methodName>');
});

test('params that cannot be written are refused before anything is sent', async () => {
  const { client, requests } = await scripted([{}]);
  await expect(client.call('a', ['\x00'])).rejects.toThrow('U+0000');
  expect(requests).toEqual([]);
});

test('a call times out as any other does', async () => {
  const { client } = await scripted([{ body: null }], { timeout: 50 });
  await expect(client.call('a')).rejects.toMatchObject({ code: 'TIMEOUT' });
});

test('notify, autoBatch and stream work over XML-RPC', async () => {
  const seen = [];
  const api = router({ keep: ([value]) => seen.push(value), list: () => [1, 2] });
  const server = closing(await serve(api, 'http://127.0.0.1:0', { protocol: xmlRpc() }));
  const client = closing(new XmlRpcClient(server.url, { autoBatch: true }));
  await client.notify('keep', ['a']);
  expect(await Promise.all([client.call('keep', ['b']), client.call('keep', ['c'])])).toEqual([2, 3]);
  for await (const item of client.stream('list')) seen.push(item);
  expect(seen).toEqual(['a', 'b', 'c', 1, 2]);
});
