import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type ClientOptions, DEFAULT_TIMEOUT, type Limits } from '@trunkline/core';

/** Any program that speaks JSON-RPC on its stdin and stdout. It is started without a shell. */
export interface Command {
  command: string;
  args?: readonly string[] | undefined;
  /** Added to this process's environment. */
  env?: Record<string, string | undefined> | undefined;
  cwd?: string | undefined;
}

/** How a module's workers are started. */
export interface LaunchOptions extends Pick<Command, 'env' | 'cwd'> {
  /** Flags for a module's Node process. This process's own are not inherited. */
  execArgv?: readonly string[] | undefined;
}

/** How to start one worker. */
export interface Launch {
  /** For errors and the log. Arguments may hold secrets, so they are left out. */
  name: string;
  isModule: boolean;
  /** What a module's worker allows a call that does not say how long it has. */
  impliedTimeLeft?: number | undefined;
  command: string;
  args(limits: Limits): string[];
  env(): NodeJS.ProcessEnv;
  cwd: string | undefined;
  /** The script that Node is to read from its stdin, if no file holds it. */
  script?: (() => Promise<string>) | undefined;
}

const DEBUG_FLAG = /(^|\s)--(inspect(-brk|-wait|-port)?|debug-port)(=\S*|\s+\d\S*)?(?=\s|$)/g;

export function launchOf(
  target: string | URL | Command,
  options: LaunchOptions & Pick<ClientOptions, 'timeout' | 'deadlines'>,
): Launch {
  if (typeof target !== 'string' && !(target instanceof URL)) {
    const { command, args = [], env, cwd = options.cwd } = target;
    if (typeof command !== 'string') throw new TypeError('Expected a module path, a file URL or { command, args }');
    return {
      name: command,
      isModule: false,
      command,
      args: () => [...args],
      env: () => environment({ ...options.env, ...env }),
      cwd,
    };
  }
  const isUrl = target instanceof URL || target.startsWith('file:');
  const url = isUrl ? new URL(target) : pathToFileURL(resolve(options.cwd ?? '', target));
  const main = mainFile();
  const loader = main?.endsWith('.ts') ? ['--import', import.meta.resolve('tsx')] : [];
  const { timeout = DEFAULT_TIMEOUT, deadlines = true } = options;
  const impliedTimeLeft = deadlines && timeout > 0 && timeout < Infinity ? timeout : undefined;
  return {
    name: fileURLToPath(url),
    isModule: true,
    impliedTimeLeft,
    command: process.execPath,
    args: (limits) => [
      ...loader,
      ...(options.execArgv ?? []),
      main ?? '-',
      url.href,
      JSON.stringify({ limits, impliedTimeLeft }, finite),
    ],
    env: () => environment(options.env),
    cwd: options.cwd,
    script: main ? undefined : async () => (await import('./worker-program.ts')).workerProgram,
  };
}

/** The worker's own program, which is TypeScript in a checkout. A bundler leaves it behind. */
function mainFile(): string | undefined {
  // A CommonJS bundle has no URL.
  const here: string | undefined = import.meta.url;
  if (!here?.startsWith('file:')) return undefined;
  const file = fileURLToPath(new URL(here.endsWith('.ts') ? 'worker-main.ts' : 'trunkline-worker.js', here));
  return existsSync(file) ? file : undefined;
}

/** A debugger's flags are dropped, since a child would fight this process for its port. */
function environment(added: Command['env']): NodeJS.ProcessEnv {
  return { ...process.env, NODE_OPTIONS: process.env.NODE_OPTIONS?.replace(DEBUG_FLAG, ''), ...added };
}

/** A limit on a whole server that the parent leaves open is the worker's to choose, since its heap is its own. */
function finite(name: string, value: unknown): unknown {
  if (value !== Infinity) return value;
  return /^max(HeldBytes|Concurrent|Wait|Connections)$/.test(name) ? undefined : Number.MAX_SAFE_INTEGER;
}
