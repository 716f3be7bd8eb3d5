// JSON stays text throughout the page, so that long integers keep their digits.

/** A valid JSON text, taken apart. The keys of an object's parts are parsed. */
export interface JsonNode {
  text: string;
  parts: { key: string; node: JsonNode }[];
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;

export function compact(json: string): string {
  return json.replace(new RegExp(`(${STRING})|\\s+`, 'g'), '$1');
}

export function indent(json: string): string {
  let depth = 0;
  const newline = (step: number): string => {
    depth += step;
    return `\n${'  '.repeat(depth)}`;
  };
  return compact(json).replace(new RegExp(`${STRING}|\\{\\}|\\[\\]|[{}[\\],:]`, 'g'), (token) => {
    if (token === '{' || token === '[') return token + newline(1);
    if (token === '}' || token === ']') return newline(-1) + token;
    return token === ',' ? `,${newline(0)}` : token === ':' ? ': ' : token;
  });
}

/** `json` must be valid. */
export function treeOf(json: string): JsonNode {
  const tokens = json.match(new RegExp(`${STRING}|[{}[\\],:]|[^\\s{}[\\],:"]+`, 'g')) ?? [];
  let at = 0;
  const read = (): JsonNode => {
    const start = at++;
    const parts: JsonNode['parts'] = [];
    if (tokens[start] === '{' || tokens[start] === '[') {
      while (at < tokens.length && tokens[at] !== '}' && tokens[at] !== ']') {
        const key: string = tokens[start] === '{' ? JSON.parse(read().text) : '';
        if (tokens[at] === ':') at++;
        parts.push({ key, node: read() });
        if (tokens[at] === ',') at++;
      }
      at++;
    }
    return { text: tokens.slice(start, at).join(''), parts };
  };
  return read();
}

export function memberOf(node: JsonNode | undefined, name: string): JsonNode | undefined {
  return node?.parts.find(({ key }) => key === name)?.node;
}
