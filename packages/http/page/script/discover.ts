import type { Doc } from './openrpc.ts';
import { type Reply, readReply, replyOf } from './reply.ts';
import { type Endpoint, isXml, messageOf, postFor, send } from './request.ts';

/** What may be shown of an endpoint, and why that is not all of it. */
export interface Description {
  doc?: Doc;
  problem?: string;
}

const UNAUTHORISED = -32001;
const NOT_FOUND = -32601;

export async function discover(endpoint: Endpoint, token: string): Promise<Description> {
  if (!endpoint.contentType.includes('json') && !isXml(endpoint)) {
    return { problem: `This endpoint speaks ${endpoint.contentType}. This page calls JSON-RPC and XML-RPC.` };
  }
  try {
    const { result, error } = await ask(endpoint, '', token);
    if (isDoc(result)) return { doc: result };
    if (error?.code === NOT_FOUND) return { problem: 'This endpoint does not describe itself.' };
    if (error?.code !== UNAUTHORISED) return { problem: `rpc.discover failed: ${error?.message ?? 'no document'}` };
    const open = (await ask(endpoint, '["public"]', '')).result;
    const doc = isDoc(open) ? open : undefined;
    const advice = doc ? 'These methods are public. Enter a token to see all.' : 'Enter a token to see these methods.';
    return { doc, problem: token ? 'The token was refused.' : advice };
  } catch (error) {
    return { problem: `Cannot call ${endpoint.url}: ${messageOf(error)}` };
  }
}

async function ask(endpoint: Endpoint, params: string, token: string): Promise<Reply> {
  const response = await send(postFor(endpoint, { method: 'rpc.discover', params }), token);
  const code = response.status === 401 ? UNAUTHORISED : 0;
  return replyOf(await readReply(response)) ?? { error: { code, message: `HTTP ${response.status}` } };
}

function isDoc(value: unknown): value is Doc {
  return Array.isArray(Object(value).methods);
}
