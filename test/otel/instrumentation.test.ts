import { beforeAll, expect, test } from 'vitest';
import { checkout, output } from '../support/installed.ts';

let cases = null;
beforeAll(async () => {
  cases = JSON.parse(await output(checkout, process.execPath, '--import', 'tsx', 'test/otel/fixtures/instrumented.ts'));
});

const overHttp = (root, method, served = method) =>
  `${root} > client ${method} > client POST > server POST > server ${served}`;

test("an HTTP request has one traceparent, and the call's span is a child of the request's", () => {
  expect(cases.http).toMatchObject({ lines: [overHttp('one', 'a'), overHttp('two', 'b')], parents: [1, 1] });
});

test('each call on a WebSocket is in its own trace, and not in that of the opening request', () => {
  expect(cases.ws.lines).toEqual(['one > client a > server a', 'two > client b > server b']);
});

test('a batch is one request', () => {
  expect(cases.batch).toMatchObject({ lines: [overHttp('one', 'a'), overHttp('one', 'a', 'b')], parents: [1] });
});

test("a call that shares another trace's request stays in its own, with a link", () => {
  expect(cases.autoBatch).toEqual({
    lines: [overHttp('one', 'a'), 'two > client b > server b'],
    links: [0, 1],
    parents: [1],
  });
});
