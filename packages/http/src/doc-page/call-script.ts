/** The part of the page's script that makes calls. JSON stays text throughout, so that long integers keep their digits. */
export const CALL_SCRIPT = String.raw`
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;

function compact(json) {
  return json.replace(new RegExp('(' + STRING + ')|\\s+', 'g'), '$1');
}

function indent(json) {
  let depth = 0;
  const newline = () => '\n' + '  '.repeat(Math.max(depth, 0));
  return compact(json).replace(new RegExp(STRING + '|\\{\\}|\\[\\]|[{}[\\],:]', 'g'), (token) => {
    if (token === '{' || token === '[') return depth++, token + newline();
    if (token === '}' || token === ']') return depth--, newline() + token;
    return token === ',' ? ',' + newline() : token === ':' ? ': ' : token;
  });
}

/** Throws if the params are not blank, an array or an object. */
function requestText(method, params, streams) {
  const members = ['"jsonrpc":"2.0"', '"id":1', '"method":' + JSON.stringify(method)];
  if (params.trim()) {
    if (typeof JSON.parse(params) !== 'object') throw new Error('expected an array or an object');
    members.push('"params":' + compact(params));
  }
  if (streams) members.push('"stream":16');
  return '{' + members.join(',') + '}';
}

/** The line names the token as a variable, so that it can be shared. */
function curlLine(url, body, hasToken, streams) {
  const quote = (text) => "'" + text.replaceAll("'", "'\\''") + "'";
  const auth = hasToken ? ['-H "authorization: Bearer $TOKEN"'] : [];
  return ['curl ' + (streams ? '-N ' : '') + quote(url), "-H 'content-type: application/json'", ...auth, '-d ' + quote(body)].join(' \\\n  ');
}

function post(url, body, token, signal) {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: 'Bearer ' + token }) };
  return fetch(url, { method: 'POST', headers, body, signal });
}

/** Yields a stream's lines as they arrive, a chunk's worth at a time. */
async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let partial = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (partial + chunk.value).split('\n');
    partial = lines.pop();
    yield lines;
  }
}

/** A stream's item without its envelope. Any other line stays whole. */
function itemText(line) {
  return /^\{"jsonrpc":"2\.0","method":"\$\/item","params":\{"id":1,"value":(.*)\}\}$/s.exec(line)?.[1] ?? line;
}

/** A reply as an object, or nothing if the text is not one. */
function replyOf(text) {
  try {
    const reply = JSON.parse(text);
    return reply.error || 'result' in reply ? reply : undefined;
  } catch {
    return undefined;
  }
}

/** An endpoint's description as { doc }, or why there is none as { problem }. */
async function discover({ url, contentType }, token) {
  if (!contentType.includes('json')) return { problem: 'This endpoint speaks ' + contentType + '. This page calls only JSON-RPC.' };
  try {
    const response = await post(url, requestText('rpc.discover', ''), token);
    const { result, error } = replyOf(await response.text()) ?? {};
    if (Array.isArray(result?.methods)) return { doc: result };
    if (error?.code === -32001 || response.status === 401) {
      return { problem: token ? 'The token was refused.' : 'Enter a token to see these methods.' };
    }
    if (error?.code === -32601) return { problem: 'This endpoint does not describe itself.' };
    return { problem: 'rpc.discover failed: ' + (error?.message ?? 'HTTP ' + response.status) };
  } catch (error) {
    return { problem: 'Cannot call ' + url + ': ' + error.message };
  }
}
`;
