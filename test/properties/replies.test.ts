import fc from 'fast-check';
import { Dispatcher, RpcError, router } from 'trunkline';
import { describe, expect, it } from 'vitest';
import { seeded } from './seed.ts';

const service = router({
  echo: (params) => params,
  later: async (params) => params,
  refuse() {
    throw new RpcError(7, 'Refused');
  },
  async crash() {
    throw new Error('a secret');
  },
});

const junk = fc.jsonValue({ maxDepth: 2 });
const mostly = (usual) => fc.oneof({ weight: 6, arbitrary: usual }, junk, fc.constant(undefined));
const request = fc.record({
  jsonrpc: mostly(fc.constant('2.0')),
  method: mostly(fc.constantFrom('echo', 'later', 'refuse', 'crash', 'absent', 'constructor', '__proto__', '')),
  params: mostly(fc.oneof(fc.array(junk), fc.dictionary(fc.string(), junk))),
  id: mostly(fc.oneof(fc.integer(), fc.string(), fc.double({ noNaN: true }), fc.constantFrom(0, '', null, undefined))),
  meta: fc.option(junk, { nil: undefined, freq: 2 }),
  stream: fc.option(junk, { nil: undefined, freq: 2 }),
});
const entry = fc.oneof({ weight: 5, arbitrary: request }, junk);

const failure = (id, code) => ({ jsonrpc: '2.0', id, error: { code, message: expect.any(String) } });

/** What the specification asks for in answer to one entry. */
function replyTo(entry) {
  if (Object(entry) !== entry || Array.isArray(entry)) return failure(null, -32600);
  const { jsonrpc, method, params = null, id } = entry;
  if (typeof id === 'boolean' || Object(id) === id) return failure(null, -32600);
  if (jsonrpc !== '2.0' || typeof method !== 'string' || typeof params !== 'object') return failure(id ?? null, -32600);
  if (id === undefined) return undefined;
  if (method === 'echo' || method === 'later') return { jsonrpc: '2.0', id, result: params };
  return failure(id, method === 'refuse' ? 7 : method === 'crash' ? -32603 : -32601);
}

function replyToMessage(message) {
  if (!Array.isArray(message) || message.length === 0) return replyTo(message);
  const replies = message.map(replyTo).filter(Boolean);
  return replies.length > 0 ? replies : undefined;
}

describe.each([
  ['with no middleware', []],
  ['with middleware', [(call, next) => next(call)]],
])('a dispatcher %s', (_, middleware) => {
  const dispatcher = new Dispatcher(service, { middleware, onError() {} });

  async function expectTheRightReply(text) {
    let expected = null;
    try {
      expected = replyToMessage(JSON.parse(text));
    } catch {
      expected = failure(null, -32700);
    }
    const reply = await dispatcher.process(text);
    expect(reply && JSON.parse(reply)).toEqual(expected);
    expect(reply ?? '').not.toMatch(/\n|a secret/);
  }

  it('gives any JSON the reply that the specification asks for, or rightly none', async () => {
    const text = fc.oneof(entry, fc.array(entry)).map((message) => JSON.stringify(message));
    await fc.assert(fc.asyncProperty(text, expectTheRightReply), seeded(400));
  });

  it('does so too when a stretch of the text is lost', async () => {
    const damaged = fc.tuple(request, fc.nat(120), fc.nat(8)).map(([message, at, length]) => {
      const characters = [...JSON.stringify(message)];
      return characters.toSpliced(at, length).join('');
    });
    await fc.assert(fc.asyncProperty(damaged, expectTheRightReply), seeded(200));
  });

  it('returns an integer id with all its digits, alone or in a batch', async () => {
    const ids = fc.array(fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }), { minLength: 1 });
    const property = fc.asyncProperty(ids, fc.string(), async (numbers, text) => {
      const params = JSON.stringify({ text, id: 'a decoy' });
      const requests = numbers.map((id) => `{"id": ${id} ,"jsonrpc":"2.0","method":"later","params":${params}}`);
      const replies = numbers.map((id) => `{"jsonrpc":"2.0","result":${params},"id":${id}}`);
      expect(await dispatcher.process(requests[0])).toBe(replies[0]);
      expect(await dispatcher.process(`[${requests}]`)).toBe(`[${replies}]`);
    });
    await fc.assert(property, seeded(100));
  });
});
