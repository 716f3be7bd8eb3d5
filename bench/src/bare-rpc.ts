// JSON-RPC with nothing checked, limited or timed: the least work that any library must do.
import type { Writable } from 'node:stream';
import { type AnyParams, invoke } from './methods.ts';
import type { Call } from './stack.ts';

interface Request {
  method: string;
  params: AnyParams;
  id: number;
}

export function answer({ method, params, id }: Request): string {
  return `{"jsonrpc":"2.0","result":${JSON.stringify(invoke(method, params))},"id":${id}}`;
}

/** `members` is JSON text that ends every request. */
export function bareClient(
  send: (text: string) => void,
  members = '',
): {
  call: Call;
  settle(reply: { id: number; result: unknown }): void;
} {
  const pending = new Map<number, (result: unknown) => void>();
  let lastId = 0;
  return {
    call: (method, params) =>
      new Promise((resolve) => {
        pending.set(++lastId, resolve);
        send(`{"jsonrpc":"2.0","method":"${method}","params":${JSON.stringify(params)},"id":${lastId}${members}}`);
      }),
    settle({ id, result }) {
      pending.get(id)?.(result);
      pending.delete(id);
    },
  };
}

/** Joins the texts of one tick, but lets them go at 4 KB, so that both processes work at once. */
export function coalescing(separator: string, write: (joined: string) => void): (text: string) => void {
  let held = '';
  const flush = (): void => {
    if (held !== '') write(held);
    held = '';
  };
  return (text) => {
    if (held === '') process.nextTick(flush);
    held += held === '' ? text : separator + text;
    if (held.length >= 4096) flush();
  };
}

export function lineWriter(output: Writable): (text: string) => void {
  return coalescing('\n', (lines) => output.write(`${lines}\n`));
}
