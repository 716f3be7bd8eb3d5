import type { Document, Scalar } from 'yaml';
import { readTextFile } from './decode-text.ts';
import { causeOf, type Slip, tidySpaces } from './yaml-slips.ts';

/** The keys and indexes that lead from a document's root to one of its values. */
export type YamlPath = readonly (string | number)[];

/** A parsed YAML file that still knows where each value stands. */
export interface YamlFile {
  /** Null for an empty file. */
  value: unknown;
  /** `file:line` of the key at `path`, or of its nearest ancestor that exists. */
  locate(path: YamlPath): string;
}

/** Gives the value of what YAML takes for a number, from its text as written and from YAML's own reading. */
export type NumberReader = (text: string, value: number) => unknown;

type Yaml = typeof import('yaml');

/**
 * Reads one YAML document. Keys are names, and keep their text: `007`, `1.10`, `null`.
 * A syntax error or a repeated key names the file and the line.
 */
export async function readYamlFile(file: string, readNumber?: NumberReader): Promise<YamlFile> {
  const [saved, yaml] = await Promise.all([readTextFile(file), import('yaml')]);
  const uniqueKeys = (a: unknown, b: unknown): boolean =>
    yaml.isScalar(a) && yaml.isScalar(b) && nameOf(a) === nameOf(b);
  const parse = (source: string): Document =>
    yaml.parseDocument(source, { prettyErrors: false, merge: true, uniqueKeys });
  const asSaved = parse(saved);
  const { text, slip } = tidySpaces(saved, asSaved, yaml);
  const document = text === saved ? asSaved : parse(text);
  const at = placesIn(file, text, yaml);
  const [problem] = [...document.errors, ...document.warnings];
  const fault: Slip | undefined = slip ?? (problem && causeOf(problem, text));
  if (fault) throw new Error(`${at(fault.offset)}: ${fault.why}`);
  yaml.visit(document, {
    Scalar(role, node) {
      if (role === 'key') node.value = nameOf(node);
      else if (readNumber && typeof node.value === 'number') node.value = readNumber(node.source ?? '', node.value);
    },
  });
  try {
    return { value: document.toJS(), locate: (path) => at(offsetOf(path, document, yaml)) };
  } catch (cause) {
    throw new Error(`${at(0)}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

/** A key as it was written. The merge key, `<<`, is a symbol and stays one. */
function nameOf({ value, source }: Scalar): unknown {
  return typeof value === 'symbol' ? value : (source ?? value);
}

function placesIn(file: string, text: string, yaml: Yaml): (offset: number) => string {
  const lines = new yaml.LineCounter();
  for (const { index } of text.matchAll(/(?<=^|\n)/g)) lines.addNewLine(index);
  return (offset) => `${file}:${lines.linePos(offset).line}`;
}

function offsetOf(path: YamlPath, document: Document, yaml: Yaml): number {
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
  return offset;
}
