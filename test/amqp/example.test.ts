import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { expect, it, onTestFinished } from 'vitest';
import { deleteQueue, lacksBroker, uniqueExchange } from '../support/broker.ts';
import { checkout } from '../support/installed.ts';
import { deadLettersOf } from './harness.ts';

function start(service, exchange) {
  const args = ['--import', 'tsx', `examples/events/${service}.ts`, exchange];
  const child = spawn(process.execPath, args, { cwd: checkout, stdio: ['ignore', 'pipe', 'ignore'] });
  const running = { child, lines: [], exited: once(child, 'close') };
  createInterface(child.stdout).on('line', (line) => running.lines.push(line));
  onTestFinished(() => child.kill('SIGKILL') && running.exited);
  return running;
}

it.skipIf(await lacksBroker())("the example's three services share their events", { timeout: 120_000 }, async () => {
  const exchange = uniqueExchange();
  onTestFinished(() => Promise.all(['billing', 'mailer'].map((name) => deleteQueue(`${exchange}-${name}`))));
  const [billing, mailer] = [start('billing', exchange), start('mailer', exchange)];
  for (const { lines } of [billing, mailer])
    await expect.poll(() => lines.shift(), { timeout: 60_000 }).toMatch(/^Listening/);
  expect(await start('checkout', exchange).exited).toEqual([0, null]);
  await expect
    .poll(() => deadLettersOf(`${exchange}-billing`))
    .toMatchObject([{ error: 'The card was declined', attempts: 3 }]);
  await expect
    .poll(() => mailer.lines.map((line) => line.split(': ')[1]).sort())
    .toEqual([
      ...[1, 2].map((id) => `here is the receipt for order ${id}`),
      ...[1, 2, 3].map((id) => `we have your order ${id}`),
    ]);
  for (const { child } of [billing, mailer]) child.kill('SIGINT');
  expect(await Promise.all([billing.exited, mailer.exited])).toEqual(Array(2).fill([0, null]));
  expect(billing.lines).toHaveLength(6);
});
