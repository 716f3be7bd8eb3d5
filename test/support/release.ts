import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { checkout } from './installed.ts';
import { missing } from './programs.ts';

/** The commit of each release. Programs and stored data of all of them must keep working. */
export const RELEASES = { '0.1.0': '215354f' };

const cache = join(checkout, '.releases');

/** For `describe.skipIf`: whether this clone lacks a release's commit. */
export function lacksRelease(version) {
  const { status } = spawnSync('git', ['cat-file', '-e', RELEASES[version]], { cwd: checkout });
  return missing(status === 0, `The history lacks release ${version}: git fetch --unshallow`);
}

/** The folder of a release, built from git history against today's dependencies. It is built once for a checkout. */
export function buildRelease(version) {
  const folder = join(cache, RELEASES[version]);
  if (existsSync(folder)) return folder;
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(join(cache, 'draft-'));
  try {
    const input = execFileSync('git', ['archive', RELEASES[version]], { cwd: checkout, maxBuffer: 2 ** 28 });
    execFileSync('tar', ['-x', '--exclude=biome.json'], { cwd: draft, input });
    execFileSync(join(checkout, 'node_modules/.bin/tsdown'), { cwd: draft });
    renameSync(draft, folder);
  } catch (error) {
    // Another test file may have built it meanwhile.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** One of a release's entries, such as `index` or `amqp`. */
export function released(version, entry = 'index') {
  return createRequire(import.meta.url)(join(buildRelease(version), 'dist', `${entry}.js`));
}
