import { createWriteStream } from 'node:fs';
import { type } from 'arktype';
import { AccessLogHandler, bearerAuth, Dispatcher, method, router, service } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { MemoryClient } from 'trunkline/testing';
import * as v from 'valibot';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';

const SECRET = 'hunter2';
const done = () => true;
const pair = z.object({ user: z.string(), password: z.string() });
const api = router([
  {
    echo: (params) => params,
    schema: method({ params: pair }, done),
    'path/{user}': method({ params: pair }, done),
    'reset/{token}': done,
    sorted: method({ params: type({ user: 'string', password: 'string' }) }, done),
    pattern: ([user, password]) => user === password,
    strict: method({ params: v.object({ password: v.picklist(['other']) }) }, done),
    signIn: (params) => params[1],
  },
  service('', { open: (user, otp) => user === otp, keep: (user, ...secrets) => user === secrets }),
]);

async function logged(send, options) {
  const entries = [];
  await send(new AccessLogHandler((_, entry) => entries.push(entry), options));
  return entries;
}
const answering = (text) => (accessLog) => new Dispatcher(api, { accessLog }).process(text);
const calling = (method, params) => answering(JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }));

it.each([
  ['schema', ['ann', SECRET]],
  ['schema', ['ann', 'one too many', SECRET]],
  ['path/ann', [SECRET]],
  [`reset/${SECRET}`, undefined],
  ['sorted', ['ann', SECRET]],
  ['pattern', ['ann', SECRET]],
  ['strict', { password: SECRET }],
  ['signIn', ['ann', SECRET]],
  ['open', ['ann', SECRET]],
  ['keep', ['ann', 'a', SECRET]],
  ['echo', [`https://a.example/?sessionId=${SECRET}`, `eyJhbGc.${SECRET}.x`]],
  ['echo', SECRET],
  [undefined, ['ann', SECRET]],
])('keeps the secret of %s %j out of the log', async (name, params) => {
  expect(JSON.stringify(await logged(calling(name, params), { redact: false }))).toContain(SECRET);
  expect(JSON.stringify(await logged(calling(name, params)))).not.toContain(SECRET);
});

it.each([`{"method":"schema","params":["ann","${SECRET}"`, `["ann","${SECRET}"]`, `[["${SECRET}"]]`])(
  'leaves out the malformed message %s',
  async (text) => {
    const entries = await logged(answering(text));
    expect(entries[0].requestBody).toBe('[redacted]');
    expect(JSON.stringify(entries)).not.toContain(SECRET);
  },
);

it('hides the fields that are named for secrets, and shows their neighbours', async () => {
  const hidden = 'jwt userJWT credentials accessKey access_key_id sessionId otp smsOtp OTP_CODE pin'.split(' ');
  const shown = 'rootPath shipping SHIPPING pinned author key sessions'.split(' ');
  const params = Object.fromEntries([...hidden, ...shown].map((name) => [name, 1]));
  const [{ requestBody }] = await logged(calling('echo', params));
  expect(Object.keys(params).filter((name) => JSON.parse(requestBody).params[name] === 1)).toEqual(shown);
  expect((await logged(calling('schema', ['ann', SECRET])))[0].requestBody).toContain('["ann","[redacted]"]');
});

it('prints rich values, and hides the secrets among them', async () => {
  const params = [
    new Date(0),
    5n,
    Buffer.from('ab'),
    new Map([
      ['token', SECRET],
      [1, Number.NaN],
    ]),
    new Set([-Infinity]),
    { a: undefined },
    undefined,
  ];
  const [, { requestBody, responseBody }] = await logged((accessLog) =>
    new MemoryClient(api, { values: 'rich', server: { accessLog } }).call('echo', params),
  );
  const text =
    '["1970-01-01T00:00:00.000Z",5,"[2 bytes]",[["token","[redacted]"],[1,"[NaN]"]],["[-Infinity]"],{"a":"[undefined]"},"[undefined]"]';
  expect(requestBody).toContain(`"params":${text}`);
  expect(responseBody).toBe(`{"jsonrpc":"2.0","result":${text},"id":1}`);
});

it('goes on when its file cannot be opened, and says so', async () => {
  const complaint = vi.spyOn(console, 'error').mockImplementation(() => {});
  const file = createWriteStream(new URL('./no-such-folder/access.log', import.meta.url));
  const accessLog = new AccessLogHandler(file);
  await new Promise((resolve) => file.on('close', resolve));
  expect(complaint.mock.calls[0][1].code).toBe('ENOENT');
  expect(await calling('echo', [1])(accessLog)).toContain('"result":[1]');
});

it("knows a pool's names, for the log and for public methods", async () => {
  await using pool = new ChildProcessClient(new URL('./fixtures/accounts.ts', import.meta.url));
  await pool.connect();
  const middleware = [bearerAuth({ verify: () => undefined, public: ['open', 'post/{id}'] })];
  const [{ requestBody }] = await logged(async (accessLog) => {
    const outcomes = await new MemoryClient(pool, { server: { accessLog, middleware } }).batch([
      ['open', ['ann', SECRET]],
      ['post/7'],
      ['post/purge'],
    ]);
    expect(outcomes.map(({ result, error }) => result ?? error.code)).toEqual([true, 'post', -32001]);
  });
  expect(requestBody).toContain('["ann","[redacted]"]');
});
