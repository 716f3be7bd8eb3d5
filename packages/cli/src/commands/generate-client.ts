import { writeFile } from 'node:fs/promises';
import { generateClient } from '../client-generator/index.ts';
import { type DescriptionFlags, documentOf } from '../descriptions.ts';

export async function generate(source: string, flags: DescriptionFlags & { output?: string }): Promise<void> {
  const text = generateClient(await documentOf(source, flags));
  if (flags.output === undefined) process.stdout.write(text);
  else await writeFile(flags.output, text);
}
