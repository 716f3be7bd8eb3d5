import { briefSignature } from '../brief-signature.ts';
import { listOf, References } from '../client-generator/references.ts';
import { type Description, type DescriptionFlags, descriptionOf, descriptionsOf, siblingsOf } from '../descriptions.ts';
import { exactJson } from '../exact-json.ts';
import { harmless } from '../failure.ts';

const HEADINGS = ['ENDPOINT', 'METHOD', 'SIGNATURE', 'CONTEXTS'];
/** A longer cell overflows, and does not push the whole column off the screen. */
const MAX_WIDTH = 60;

export async function describe(
  source: string | undefined,
  flags: DescriptionFlags & { json?: boolean },
): Promise<void> {
  const text = flags.json
    ? exactJson.stringify((await descriptionOf(source, flags)).document, 2)
    : table([
        HEADINGS,
        ...(await Promise.all((await descriptionsOf(source, flags)).map((each) => rowsOf(each, flags)))).flat(),
      ]);
  process.stdout.write(`${text}\n`);
}

async function rowsOf(description: Description, flags: DescriptionFlags): Promise<string[][]> {
  const { path, document } = description;
  const references = new References(document, await siblingsOf(description, flags));
  return document.methods.map((node, at) => {
    const method = references.object(node, `method ${at + 1}`);
    const { name } = method;
    if (typeof name !== 'string') throw new Error(`Expected a name for method ${at + 1}`);
    const cells = [path, name, briefSignature(method, references), listOf(method['x-contexts']).join(', ')];
    return cells.map((cell) => harmless(cell).replaceAll('\n', '\\n'));
  });
}

function table(rows: readonly string[][]): string {
  const widths = HEADINGS.map((_, at) => Math.min(MAX_WIDTH, Math.max(...rows.map((row) => row[at]?.length ?? 0))));
  return rows
    .map((row) =>
      row
        .map((cell, at) => cell.padEnd(widths[at] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
