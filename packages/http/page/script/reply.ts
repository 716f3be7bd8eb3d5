// Reading what the server answers.
import { memberOf, treeOf } from './json-text.ts';
import { responseAsJson } from './xml-rpc.ts';

export interface Reply {
  result?: unknown;
  error?: { code: number; message: string };
}

export interface Item {
  text: string;
  cursor: string | undefined;
}

/** The text as a reply, or nothing if it is not one. */
export function replyOf(text: string): Reply | undefined {
  try {
    const reply = JSON.parse(text);
    return reply.error || 'result' in reply ? reply : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Gives the text that ends a call, as JSON whatever the protocol. A stream's items go to `onItems` a chunk's worth at
 * a time, which is none for a heartbeat.
 */
export async function readReply(response: Response, onItems?: (items: Item[]) => void): Promise<string> {
  const type = response.headers.get('content-type') ?? '';
  if (type.includes('xml')) return responseAsJson(await response.text());
  if (!type.includes('ndjson') || !response.body) return response.text();
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let partial = '';
  let last = '';
  onItems?.([]);
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (partial + chunk.value).split('\n');
    partial = lines.pop() ?? '';
    const items: Item[] = [];
    for (const line of lines.filter((each) => each.trim())) {
      const { method, params } = JSON.parse(line);
      if (method === undefined) last = line;
      else if (method === '$/item') items.push({ text: itemText(line), cursor: params.cursor });
    }
    onItems?.(items);
    // A stream that never pauses must still let Stop be pressed.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return last;
}

function itemText(line: string): string {
  const params = memberOf(treeOf(line), 'params');
  const bytes = memberOf(params, 'bytes');
  return bytes ? `(bytes: ${atob(JSON.parse(bytes.text)).length})` : (memberOf(params, 'value')?.text ?? 'null');
}
