import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { connect } from 'trunkline';
import { expect, it, onTestFinished } from 'vitest';
import { lacksChromium, launchChromium } from '../support/chromium.ts';
import { closing, scratch } from '../support/cleanup.ts';
import { checkout } from '../support/installed.ts';

async function start(BOARD, port) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'examples/websocket/server.ts', port], {
    cwd: checkout,
    env: { ...process.env, BOARD },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const url = new URL(/http:\S+/.exec(await once(child.stdout, 'data'))[0]);
  return { url, stop: async (signal) => child.kill(signal) && (await once(child, 'exit'))[0] };
}

const lineOf = (name, bytes) =>
  `${name}, ${bytes.length} bytes, SHA-256 ${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}`;

it.skipIf(lacksChromium())('the live page goes on through a restart and a crash', { timeout: 180_000 }, async () => {
  const board = join(scratch(), 'board.log');
  const [browser, first] = await Promise.all([launchChromium(), start(board, '0')]);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const uncaught = [];
  page.on('pageerror', (error) => uncaught.push(error));
  const feedIs = (state) => page.locator(`#state.${state}`).waitFor();
  const choose = (name, buffer) => page.locator('#file').setInputFiles({ name, buffer, mimeType: 'image/png' });
  const expected = [];
  const upload = async (name, buffer) => {
    await choose(name, buffer);
    await page.getByText(`Uploaded ${name}.`).waitFor();
    expected.push(lineOf(name, buffer));
    await expect.poll(() => page.locator('li').allTextContents()).toEqual(expected);
  };

  await page.goto(first.url.href, { timeout: 90_000 });
  await feedIs('open');
  await upload('<b>é</b>.png', Buffer.alloc(700_000, 'ж\n'));

  expect(await first.stop('SIGINT')).toBe(0);
  await feedIs('reconnecting');
  await choose('lost.png', Buffer.from('lost'));
  await page.getByText('Could not upload lost.png').waitFor();
  const second = await start(board, first.url.port);
  await feedIs('open');
  await upload('second.png', Buffer.from('second'));

  // A server on another port takes a file while the page has none to talk to.
  await second.stop('SIGKILL');
  await feedIs('reconnecting');
  const elsewhere = await start(board, '0');
  const missed = Buffer.from('missed');
  await closing(connect(`ws://${elsewhere.url.host}`)).call('board.upload', { name: 'missed' }, { upload: missed });
  expected.push(lineOf('missed', missed));
  await start(board, first.url.port);
  await feedIs('open');
  await upload('empty.png', Buffer.alloc(0));
  expect(uncaught).toEqual([]);
});
