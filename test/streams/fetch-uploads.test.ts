import { createHash, randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { connect } from 'trunkline';
import { connect as connectFromPage } from 'trunkline/browser';
import { fetchHandler } from 'trunkline/http';
import { expect, it } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { listening } from '../support/fake-servers.ts';

it.each([
  ['Node', connect],
  ['a page', connectFromPage],
])('a fetch handler takes an upload from %s', async (_, open) => {
  const client = closing(
    open(`http://${await listening(createServer(getRequestListener(fetchHandler(createService().evaluator))))}`),
  );
  const bytes = randomBytes(5_000_000);
  expect(await client.call('digest', [], { upload: new Blob([bytes]) })).toBe(
    createHash('sha256').update(bytes).digest('hex'),
  );
  expect(await client.call('gather', [], { upload: [1, { a: 2 }] })).toEqual([1, { a: 2 }]);
  expect(await client.call('first', [], { upload: new Blob(['short']) })).toBe('enough');
});
