import { readTextFile } from './decode-text.ts';

/** The keys and indexes that lead from a document's root to one of its values. */
export type YamlPath = readonly (string | number)[];

/** A parsed YAML file that still knows where each value stands. */
export interface YamlFile {
  /** Null for an empty file. */
  value: unknown;
  /** `file:line` of the key at `path`, or of its nearest ancestor that exists. */
  locate(path: YamlPath): string;
}

/** Reads one YAML document. A syntax error or a repeated key names the file and the line. */
export async function readYamlFile(file: string): Promise<YamlFile> {
  const [text, yaml] = await Promise.all([readTextFile(file), import('yaml')]);
  const lineCounter = new yaml.LineCounter();
  const document = yaml.parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number): string => `${file}:${lineCounter.linePos(offset).line || 1}`;
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) throw new Error(`${at(problem.pos[0])}: ${problem.message}`);
  const locate = (path: YamlPath): string => {
    let node: unknown = document.contents;
    let offset = 0;
    for (const step of path) {
      if (yaml.isAlias(node)) node = node.resolve(document);
      const pair = yaml.isMap(node) ? node.items.find(({ key }) => String(key) === String(step)) : undefined;
      const marker = yaml.isSeq(node) ? node.items[Number(step)] : pair?.key;
      if (!yaml.isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
      node = pair ? pair.value : marker;
    }
    return at(offset);
  };
  try {
    return { value: document.toJS(), locate };
  } catch (cause) {
    throw new Error(`${at(0)}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}
