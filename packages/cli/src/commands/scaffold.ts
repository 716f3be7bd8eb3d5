import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { readConfig } from '../service/config.ts';
import { CONFIG_FILE } from '../service/file-names.ts';

const EXTENSIONS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'];

const CONFIG = `# Every module in this folder is a handler: handlers/users/get.ts is the method users.get.
handlers: handlers

# Where \`trunkline serve\` listens.
listen:
  - http://127.0.0.1:8080
`;

const HANDLER = `import { method } from 'trunkline';

// To check the params, add a schema from zod, valibot or the like: params: z.object({ name: z.string() })
export default method(
  { summary: 'Greets someone.', paramNames: ['name'] },
  ({ name = 'world' }: { name?: string }) => \`Hello, \${name}!\`,
);
`;

export async function init(): Promise<void> {
  if (existsSync(CONFIG_FILE)) say(`Kept ${CONFIG_FILE}, which exists.`);
  else await create(CONFIG_FILE, CONFIG);
  const stem = await stemOf(['hello']);
  const existing = moduleAt(stem);
  if (existing) say(`Kept ${existing}, which exists.`);
  else await createHandler(stem);
  say('\nNext:\n  npx trunkline serve\n  npx trunkline call http://127.0.0.1:8080 hello name=Ada');
}

export async function generateHandler(name: string): Promise<void> {
  const segments = name
    .split(/[./]/)
    .map((segment) => segment.replace(/^\p{Lu}+(?!\p{Ll})|^./u, (start) => start.toLowerCase()));
  if (!segments.every((segment) => /^\p{L}[\p{L}\p{N}_-]*$/u.test(segment)))
    throw new Error(
      `Cannot name a handler ${JSON.stringify(name)}. Use letters and digits, as in GetUser or users.Get.`,
    );
  const stem = await stemOf(segments);
  const existing = moduleAt(stem);
  if (existing) throw new Error(`${existing} exists. Choose another name, or remove that file first.`);
  await createHandler(stem);
  say(`Its method is ${segments.join('.')}.`);
}

/** A handler's path, less its extension. */
async function stemOf(segments: readonly string[]): Promise<string> {
  return relative('.', join((await readConfig(CONFIG_FILE)).handlers, ...segments));
}

function moduleAt(stem: string): string | undefined {
  return EXTENSIONS.map((extension) => stem + extension).find(existsSync);
}

/** Trunkline is an ES module, and outside a package of that type only `.mts` makes a handler one too. */
async function createHandler(stem: string): Promise<void> {
  const manifest = await readFile('package.json', 'utf8').catch(() => '');
  await create(stem + (/"type"\s*:\s*"module"/.test(manifest) ? '.ts' : '.mts'), HANDLER);
}

async function create(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text, { flag: 'wx' });
  say(`Created ${path}`);
}

function say(text: string): void {
  process.stderr.write(`${text}\n`);
}
