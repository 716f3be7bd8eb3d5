import { writeFile } from 'node:fs/promises';
import { generateClient } from '../client-generator/index.ts';
import { type DescriptionFlags, descriptionOf, siblingsOf } from '../descriptions.ts';
import { harmless } from '../failure.ts';

export async function generate(source: string, flags: DescriptionFlags & { output?: string }): Promise<void> {
  const description = await descriptionOf(source, flags);
  const text = generateClient(description.document, {
    siblings: await siblingsOf(description, flags),
    warn: (message) => process.stderr.write(`warning: ${harmless(message)}.\n`),
  });
  if (flags.output === undefined) process.stdout.write(text);
  else await writeFile(flags.output, text);
}
