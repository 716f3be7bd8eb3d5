import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** This process's environment, less what `npm test` adds that would tie a child to the checkout. */
export const outsideEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_prefix|loglevel))|NODE_PATH|NODE_OPTIONS|GIT_)/.test(name),
  ),
);

/** Runs a program and gives its stdout. If it fails, the error holds all that it printed. */
export function output(cwd, program, ...args) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: outsideEnv }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/**
 * Commits a copy of the checkout in a scratch folder and packs it there, so that the checkout's own `dist` is left alone.
 * It takes a while: call it once for a test file, and `remove()` it afterwards.
 */
export async function packCheckout() {
  const root = mkdtempSync(join(tmpdir(), 'trunkline-package-'));
  const remove = () => rmSync(root, { recursive: true, force: true });
  const copy = join(root, 'repository');
  try {
    const files = await output(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
    for (const file of files.split('\0')) {
      if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(copy, file));
    }
    const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
    const git = (...args) => output(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--message', 'Copy the checkout');
    symlinkSync(join(checkout, 'node_modules'), join(copy, 'node_modules'), 'junction');
    const packed = await output(copy, 'npm', 'pack', '--pack-destination', root);
    return {
      tarball: join(root, packed.trim().split('\n').at(-1)),
      gitUrl: `git+${pathToFileURL(copy)}`,
      /** A new folder in which nothing but `npm install <spec>` has happened. */
      async install(name, spec) {
        const folder = join(root, name);
        mkdirSync(folder);
        // Without a prefix, npm would adopt any package.json that it found above the folder.
        await output(folder, 'npm', 'install', spec, '--prefix', '.', '--prefer-offline', '--no-audit', '--no-fund');
        return folder;
      },
      remove,
    };
  } catch (error) {
    remove();
    throw error;
  }
}
