import { expect, it, vi } from 'vitest';
import { hidePassword, RpcError, TransportError } from './index.ts';

it('recognises the errors of another copy of Trunkline', async () => {
  vi.resetModules();
  const other = await import('./index.ts');
  expect(other.RpcError).not.toBe(RpcError);
  expect(new other.RpcError(1, 'a')).toBeInstanceOf(RpcError);
  expect(new other.TransportError('TIMEOUT', 'a')).toBeInstanceOf(TransportError);
  for (const value of [new other.TransportError('TIMEOUT', 'a'), { code: 1, message: 'a' }, null])
    expect(value instanceof RpcError).toBe(false);
});

it('tells a subclass from its base', () => {
  class NotFound extends RpcError {}
  expect([
    new NotFound(1, 'a') instanceof RpcError,
    new NotFound(1, 'a') instanceof NotFound,
    new RpcError(1, 'a') instanceof NotFound,
  ]).toEqual([true, true, false]);
});

it.each([
  ['amqp://ann:p@s/s@host/vhost', 'amqp://ann:***@host/vhost'],
  ['http://host:80/rpc?access_token=abc&page=2', 'http://host:80/rpc?access_token=***&page=2'],
  ['http://host:8080/users/ann@example.com', 'http://host:8080/users/ann@example.com'],
  ['https://sk_live_abc@host/', 'https://***@host/'],
  ['tcp://[::1]:8081', 'tcp://[::1]:8081'],
])('shows %s as %s', (url, shown) => {
  expect(hidePassword(url)).toBe(shown);
});
