import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { context } from 'esbuild';
import { globSync } from 'tinyglobby';
import { describe, expect, it, onTestFinished } from 'vitest';
import { brokerUrl, lacksBroker, queueUrl, uniqueExchange } from '../support/broker.ts';
import { lacksChromium, launchChromium } from '../support/chromium.ts';

const EXAMPLE = resolve('examples/guide');
const COMMAND = resolve('packages/cli/src/main.ts');
const GUIDE_URL = 'http://127.0.0.1:8080';
const PATIENCE = { timeout: 60_000 };
const noBroker = await lacksBroker();

/** The guide's steps: the files that a reader has at the end of each, and the commands whose output it shows. */
function readSteps() {
  const files = {};
  const sections = readFileSync('docs/guide.md', 'utf8').split(/^## /m).slice(1);
  return sections.map((section) => {
    const commands = [];
    for (const [, language, name, text] of section.matchAll(/^```(\w+) ?(\S*)\n(.*?)^```/gms)) {
      if (language === 'console') commands.push(...text.split(/^\$ /m).slice(1));
      else if (language === 'diff') files[name] = patched(files[name], text);
      else if (name) files[name] = text;
    }
    return { title: section.split('\n')[0], files: { ...files }, commands };
  });
}

function patched(text, diff) {
  const side = (other) => diff.replace(new RegExp(`^[${other}].*\n`, 'gm'), '').replace(/^./gm, '');
  expect(text).toContain(side('+'));
  return text.replace(side('+'), () => side('-'));
}

function folderWith(files) {
  // Inside test/, so that the files find their imports.
  const folder = mkdtempSync(resolve('test/.snippets-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const optionsFor = (cwd, env) => ({
  cwd,
  env: { ...process.env, TSX_TSCONFIG_PATH: resolve('tsconfig.json'), FORCE_COLOR: '0', ...env },
});

async function serve(cwd, file, listen, env = {}) {
  const args = ['--import', 'tsx', COMMAND, 'serve', file, '--listen', listen];
  const child = spawn(process.execPath, args, optionsFor(cwd, env));
  onTestFinished(() => void child.kill('SIGKILL'));
  const server = { child, output: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (server.output += chunk));
  await expect.poll(() => server.output, PATIENCE).toMatch(/Listening on \S+\s/);
  return Object.assign(server, { url: /Listening on (\S+)/.exec(server.output)[1] });
}

/** Runs one of the guide's command lines against the server at `url`. */
async function run(cwd, line, url) {
  const [, token, program, rest] = /^(?:AUCTION_TOKEN=(\S+) )?npx (tsx|trunkline) (.*)/.exec(line);
  const args = ['--import', 'tsx', ...(program === 'tsx' ? [] : [COMMAND]), ...rest.replace(GUIDE_URL, url).split(' ')];
  const options = optionsFor(cwd, { AUCTION_URL: url, AUCTION_TOKEN: token });
  return (await promisify(execFile)(process.execPath, args, options)).stdout;
}

async function expectOutputs(cwd, commands, url) {
  expect(commands).not.toEqual([]);
  for (const command of commands) expect(await run(cwd, command, url)).toBe(command.replace(/.*\n/, ''));
}

describe('the guide', { timeout: 180_000 }, () => {
  const steps = readSteps();

  it('ends with the files of its example', () => {
    const example = globSync('**', { cwd: EXAMPLE }).map((name) => [name, readFileSync(join(EXAMPLE, name), 'utf8')]);
    expect(steps.at(-1).files).toEqual(Object.fromEntries(example));
  });

  it.each(steps.slice(0, 3))('prints what it says in step $title', async ({ files, commands }) => {
    const folder = folderWith(files);
    await expectOutputs(folder, commands, (await serve(folder, 'api.ts', 'http://127.0.0.1:0')).url);
  });

  it.skipIf(lacksChromium())('shows a bid on its page in step 4', async () => {
    const { files, commands } = steps[3];
    const folder = folderWith(files);
    const www = join(folder, 'www');
    const bundler = await context({
      entryPoints: [join(folder, 'page.ts')],
      bundle: true,
      format: 'esm',
      outdir: www,
      write: false,
    });
    onTestFinished(() => bundler.dispose());
    const origin = `http://127.0.0.1:${(await bundler.serve({ servedir: www, host: '127.0.0.1', port: 0 })).port}`;
    const { url } = await serve(folder, 'api.ts', 'http://127.0.0.1:0', { PAGE_ORIGIN: origin });
    writeFileSync(join(www, 'index.html'), files['www/index.html'].replace(GUIDE_URL, url));
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(origin);
    await expectOutputs(folder, commands, url);
    await expect.poll(() => page.textContent('pre'), PATIENCE).toMatch(/^\d.* Bob bids 150\n$/);
  });

  it.skipIf(noBroker)('mails a bidder, refuses bad bids, logs, and stops on SIGTERM when it is finished', async () => {
    const exchange = uniqueExchange();
    const withExchange = (url) => `${url}${url.includes('?') ? '&' : '?'}exchange=${exchange}`;
    const [mailer, auction] = await Promise.all([
      serve(EXAMPLE, 'mailer.ts', withExchange(queueUrl())),
      serve(EXAMPLE, 'api.ts', 'http://127.0.0.1:0', { EVENTS_URL: withExchange(brokerUrl) }),
    ]);
    await expectOutputs(EXAMPLE, [...steps[2].commands, ...steps[4].commands], auction.url);
    await expect.poll(() => mailer.output, PATIENCE).toContain('To Ada: we have your bid of 200');

    await expect(run(EXAMPLE, 'npx tsx offer.ts 300', auction.url)).rejects.toThrow('-32001');
    await expect(run(EXAMPLE, 'AUCTION_TOKEN=bob-token npx tsx offer.ts 1.5', auction.url)).rejects.toThrow('-32602');
    expect((await fetch(new URL('/health', auction.url))).status).toBe(200);
    expect((await fetch(new URL('/doc', auction.url))).ok).toBe(false);
    expect(auction.output).toContain('"method":"bid"');
    expect(auction.output).not.toContain('ada-token');

    for (const { child } of [auction, mailer]) {
      child.kill('SIGTERM');
      expect(await once(child, 'close')).toEqual([0, null]);
    }
  });
});
