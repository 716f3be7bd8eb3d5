import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';

/** The pages of the checkout at `root`. */
export const pagesOf = (root) => globSync(['*.md', 'docs/*.md', 'examples/*.md'], { cwd: root });

/** Writes each TypeScript block of the pages at `root` into `folder`. */
export function extractSnippets(root, folder) {
  return pagesOf(root).flatMap((page) => {
    const text = readFileSync(join(root, page), 'utf8');
    return Array.from(text.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms), (match) => {
      const line = text.slice(0, match.index).split('\n').length;
      const file = join(folder, `${page.replaceAll('/', '-')}-line-${line}.ts`);
      writeFileSync(file, `${match[1]}\nexport {};\n`);
      return { page, line, file, code: match[1] };
    });
  });
}

/** What tsc says of the files in `folder`, which lies directly in test/, against today's source. */
export async function compile(folder) {
  const config = { extends: '../../tsconfig.json', include: ['**/*.ts'], exclude: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const run = promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder]);
  return (await run.catch((error) => error)).stdout;
}
