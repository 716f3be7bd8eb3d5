import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { type Config, readConfig } from '../service/config.ts';
import { CONFIG_FILE } from '../service/file-names.ts';
import { handlerFolders } from '../service/handler-folders.ts';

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
  const config = await readConfig(CONFIG_FILE);
  if (handlerFolders(config).length === 0) return;
  const stem = stemOf(['hello'], config);
  const existing = moduleAt(stem);
  if (existing) say(`Kept ${existing}, which exists.`);
  else await createHandler(stem, config);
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
  const config = await readConfig(CONFIG_FILE);
  const stem = stemOf(segments, config);
  const existing = moduleAt(stem);
  if (existing) throw new Error(`${existing} exists. Choose another name, or remove that file first.`);
  await createHandler(stem, config);
  say(`Its method is ${segments.join('.')}.`);
}

/** A handler's path, less its extension. */
function stemOf(segments: readonly string[], config: Config): string {
  const [folder] = handlerFolders(config);
  if (folder === undefined)
    throw new Error(`${CONFIG_FILE} has only route tables. Add a folder: "handlers: handlers".`);
  return relative('.', join(folder, ...segments));
}

function moduleAt(stem: string): string | undefined {
  return EXTENSIONS.map((extension) => stem + extension).find(existsSync);
}

/** Trunkline is an ES module, and outside a package of that type only `.mts` makes a handler one too. */
async function createHandler(stem: string, config: Config): Promise<void> {
  const manifest = await readFile('package.json', 'utf8').catch(() => '');
  const path = stem + (/"type"\s*:\s*"module"/.test(manifest) ? '.ts' : '.mts');
  await create(path, HANDLER);
  const { folders = [], globs = [] } = [config.served].flat().find((each) => each.folders[0] ?? each.globs[0]) ?? {};
  if (folders.length === 0 && !globSync(globs, { cwd: config.folder }).some((each) => resolve(each) === resolve(path)))
    say(`It is not served until you rename it or change the config: it does not match ${globs.join(', ')}.`);
}

async function create(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text, { flag: 'wx' });
  say(`Created ${path}`);
}

function say(text: string): void {
  process.stderr.write(`${text}\n`);
}
