// Random use of one manager, with every call and reply delayed and reordered, against a server that fails its writes.
// For a long run: MODEL_RUNS=50000 MODEL_SEED=2 npx vitest run test/entities/model
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { application } from './application.ts';
import { FATES, slowStore, unreliableServer } from './server.ts';

const numRuns = Number(process.env.MODEL_RUNS ?? 500);
const seed = Number(process.env.MODEL_SEED ?? 1);

const CHANGES = 'edit edit restore relink relink like create remove persist settle';
const READS = 'find findAll refresh refresh loadChildren countChildren sliceChildren loadFans countFans loadLikes';

const step = fc.record({
  action: fc.constantFrom(...`${CHANGES} ${READS} flush flush flush flush`.split(' ')),
  first: fc.nat(7),
  second: fc.nat(7),
  side: fc.boolean(),
  /** How many waiting calls and replies move on afterwards. With -1, the next step is in the same tick. */
  moves: fc.constantFrom(0, -1, 1, 1, 2, 3, 8),
});

const plan = fc.record({
  strategy: fc.constantFrom('NONE', 'REMOTE'),
  maxBatch: fc.constantFrom(1, 1000),
  isCached: fc.boolean(),
  isPreloaded: fc.boolean(),
  isCrowded: fc.boolean(),
  fates: fc.array(fc.constantFrom('done', ...Object.keys(FATES)), { maxLength: 12 }),
  steps: fc.array(step, { maxLength: 50, size: 'max' }),
});

async function play(scheduler, { strategy, maxBatch, isCached, isPreloaded, isCrowded, fates: planned, steps }) {
  const [story, complaints, fates] = [[], [], [...planned]];
  const complain = (text) => complaints.push(text) && story.push(`WRONG: ${text}`);
  const gate = (label) => scheduler.schedule(Promise.resolve()).then(() => story.push(`  ${label}`));
  const server = unreliableServer(gate, fates, complain);
  const { nodes, actions, checkMemory } = application(
    server,
    { strategy, maxBatch, isCrowded, store: isCached ? slowStore(gate) : undefined },
    complain,
  );

  let running = 0;
  const start = (action, ...args) => {
    story.push([action, ...args.map((each) => each.n ?? each)].join(' '));
    running++;
    return (async () => actions[action](...args))()
      .catch((error) => void complain(error.stack))
      .finally(() => running--);
  };
  const move = async (count) => {
    for (let moved = 0; ; moved++) {
      for (let turn = 0; turn < 4; turn++) await setImmediate();
      checkMemory();
      if (moved >= count || scheduler.count() === 0) return;
      await scheduler.waitNext(1);
    }
  };
  const finish = async (promise) => {
    for (let tries = 0; running > 0 && tries < 100; tries++) await move(100);
    if (running > 0) throw new Error(`Something never ended:\n${story.join('\n')}`);
    return promise;
  };

  if (isPreloaded) await finish(start('findAll'));
  for (const { action, first, second, side, moves } of steps) {
    start(action, nodes[first % nodes.length], nodes[second % nodes.length], side);
    if (moves >= 0) await move(moves);
  }
  await finish();

  // The server recovers, and the application clears what would stop a flush for good.
  fates.length = 0;
  for (const node of nodes) {
    if (strategy === 'REMOTE' && node.mayLackId) start('settle', node);
    if (nodes[node.parent - 1]?.alive === false) start('relink', node, nodes[node.parent - 1]);
  }
  if (!(await finish(start('flush')))) complain('the last flush failed');
  const writes = server.writes.length;
  await finish(start('flush'));
  if (server.writes.length > writes) complain('an idle flush wrote');
  for (const node of nodes)
    for (const action of READS.split(' ').filter((each) => each !== 'refresh')) start(action, node);
  await finish();
  await server.client.close();
  expect(complaints, story.join('\n')).toEqual([]);
}

test('whatever overlaps or fails, memory, collections and the server agree with what the application did', {
  timeout: 200 * numRuns,
}, async () => {
  // On a busy machine, the cache would give up on a store that is only waiting for its turn.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  await fc.assert(fc.asyncProperty(fc.scheduler(), plan, play), { seed, numRuns, includeErrorInReport: true });
});
