import { loadMappings } from 'trunkline/entities';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stage } from './stage.ts';
import { FIXTURES } from './world.ts';

test.each([
  ['new EntityManager() ignores the option "batchSize"', () => stage({}, [], { batchSize: 1 })],
  ['cache ignores the option "namespace"', () => stage({}, [], { cache: { store: new Map(), namespace: 'a' } })],
  ['iterate() ignores the option "limit"', () => stage({}).repository.iterate({}, { limit: 1 }).next()],
  ['loadMappings() ignores the option "recursive"', () => loadMappings(FIXTURES, { recursive: false })],
])('%s, and says so', async (message, use) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await use();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(message), 'TrunklineWarning');
});
