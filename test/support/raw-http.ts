import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';

export const callText = (method, params = []) => JSON.stringify({ jsonrpc: '2.0', method, params, id: 1 });

/** A POST with just these headers. `bytes` is the body as it came, and `json()` parses it. */
export async function post(url, body, headers = {}, options = {}) {
  const [response] = await once(request(url, { method: 'POST', headers, ...options }).end(body), 'response');
  const bytes = await buffer(response);
  return { status: response.statusCode, headers: response.headers, bytes, json: () => JSON.parse(bytes) };
}
