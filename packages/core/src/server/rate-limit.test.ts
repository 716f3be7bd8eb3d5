import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { rateLimit } from './rate-limit.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function attempt(middleware, context) {
  try {
    return middleware({ context }, () => 'ran');
  } catch (error) {
    return error.data.retryAfter;
  }
}

it('gives each address its own allowance, whatever its port, and refills it', () => {
  const limiter = rateLimit({ limit: 2 });
  const from = (...remotes) => remotes.map((remote) => attempt(limiter, { remote }));
  expect(from('[::1]:1', '[::1]:2', '[::1]:3', '127.0.0.1:1')).toEqual(['ran', 'ran', 500, 'ran']);
  vi.advanceTimersByTime(500);
  expect(from('[::1]:1', '[::1]:1')).toEqual(['ran', 500]);
  vi.advanceTimersByTime(501);
  expect(from('[::1]:1', '[::1]:1')).toEqual(['ran', 499]);
});

it("counts by the user's key, and exempts a call that has none", () => {
  const limiter = rateLimit({ limit: 1, key: ({ context }) => context.user });
  expect(['ann', 'ann', 'bob', undefined, undefined].map((user) => attempt(limiter, { user }))).toEqual([
    'ran',
    1000,
    'ran',
    'ran',
    'ran',
  ]);
});
