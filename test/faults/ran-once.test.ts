import { connect, RpcError, router, serve } from 'trunkline';
import { describe, expect, it, vi } from 'vitest';
import { closing } from '../support/cleanup.ts';

const guard = (call, next) => {
  if (call.context.meta.authorization !== 'Bearer good') throw new RpcError(-32001, 'Unauthorized');
  return next(call);
};
const start = async (service, scheme, options) => closing(await serve(service, `${scheme}://127.0.0.1:0`, options));
const tokens = (...list) => vi.fn(() => list.shift());

describe.each(['http', 'tcp'])('over %s', (scheme) => {
  async function shop(metaFor) {
    const bank = closing(connect((await start(router({ pay: () => 'paid' }), scheme, { middleware: [guard] })).url));
    const order = vi.fn((_, context) => bank.call('pay', [], { meta: metaFor(context) }));
    const onError = vi.fn();
    const server = await start(router({ order: (params, context) => order(params, context) }), scheme, { onError });
    const client = closing(connect(server.url, { token: tokens('stale', 'good'), retry: { attempts: 3 } }));
    return { client, order, onError };
  }

  it("a nested call's refusal of the server's own token is a crash, and the call runs once", async () => {
    const { client, order, onError } = await shop(() => ({ authorization: 'Bearer ours' }));
    await expect(client.call('order')).rejects.toMatchObject({ code: -32603 });
    expect([order.mock.calls.length, onError.mock.calls[0][0].code]).toEqual([1, -32001]);
  });

  it("a nested call's refusal of the caller's token says that the call ran, and the next call has a new token", async () => {
    const { client, order } = await shop(({ meta }) => ({ authorization: meta.authorization }));
    await expect(client.call('order')).rejects.toMatchObject({ code: -32001, ran: true });
    expect(order).toHaveBeenCalledTimes(1);
    expect(await client.call('order')).toBe('paid');
  });

  it('a gateway passes on that the call did not run, so the token is renewed', async () => {
    const back = await start(router({ pay: () => 'paid' }), scheme, { middleware: [guard] });
    const gateway = await start(closing(connect(back.url)), scheme);
    expect(await closing(connect(gateway.url, { token: tokens('stale', 'good') })).call('pay')).toBe('paid');
  });

  it("a nested call's 'it did not run' is not passed on as the caller's", async () => {
    const refuse = () => Promise.reject(Object.assign(new RpcError(-32009, 'Busy'), { ran: false }));
    const bank = closing(connect((await start(router({}), scheme, { middleware: [refuse] })).url));
    await expect(bank.call('pay')).rejects.toMatchObject({ ran: false });
    let runs = 0;
    const server = await start(router({ order: () => ++runs && bank.call('pay') }), scheme);
    const error = await closing(connect([server.url, server.url], { retry: { attempts: 3, delay: 1 } }))
      .call('order')
      .catch((thrown) => thrown);
    expect([error.code, error.ran, runs]).toEqual([-32009, undefined, 1]);
  });
});
