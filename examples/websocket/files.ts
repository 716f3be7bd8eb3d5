// The page and its script. In a project of your own, this is the job of your bundler and your web server.
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { fileURLToPath } from 'node:url';
// It must load before the server listens for Ctrl-C, or its own listener would end the process at once.
import { Rolldown } from 'tsdown';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

async function script(): Promise<string> {
  const { output } = await Rolldown.build({
    input: beside('page.js'),
    tsconfig: beside('../../tsconfig.json'),
    write: false,
    output: { codeSplitting: false },
  });
  return output[0].code;
}

export async function sendFile({ url }: IncomingMessage, response: ServerResponse): Promise<void> {
  if (url === '/page.js') response.setHeader('content-type', 'text/javascript').end(await script());
  else if (url === '/') response.setHeader('content-type', 'text/html').end(await readFile(beside('index.html')));
  else response.writeHead(404).end();
}
