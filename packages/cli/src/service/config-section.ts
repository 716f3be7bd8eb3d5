import { isRecord, messageOf } from '@trunkline/core';
import { portablePath, type YamlFile, type YamlPath } from '@trunkline/files';

/** One map of a config. Whatever it refuses, it names the file and the line. */
export class Section {
  readonly #file: YamlFile;
  readonly #path: YamlPath;
  readonly #values: Record<string, unknown>;

  constructor(
    file: YamlFile,
    /** The config's folder. */
    readonly folder: string,
    path: YamlPath,
    value: unknown,
    keys: readonly string[],
  ) {
    this.#file = file;
    this.#path = path;
    if (!isRecord(value)) throw this.refusal('', `expected keys and values. The keys are ${keys.join(', ')}.`);
    const stray = Object.keys(value).find((key) => !keys.includes(key));
    if (stray !== undefined) throw this.refusal(stray, `unknown key "${stray}". The keys are ${keys.join(', ')}.`);
    this.#values = value;
  }

  /** A key with no value counts as left out. */
  has(key: string): boolean {
    return (this.#values[key] ?? null) !== null;
  }

  text(key: string, expected: string, holds?: (text: string) => boolean): string | undefined {
    if (Array.isArray(this.#values[key])) throw this.refusal(key, `${key} must be ${expected}.`);
    return this.texts(key, expected, holds)[0];
  }

  /** One text or a list of them. */
  texts(key: string, expected: string, holds = (_: string): boolean => true): string[] {
    const values: unknown[] = [this.#values[key] ?? []].flat();
    if (values.every((value): value is string => typeof value === 'string' && value !== '' && holds(value)))
      return values;
    throw this.refusal(key, `${key} must be ${expected}.`);
  }

  /** A list of maps. */
  sections(key: string, keys: readonly string[]): Section[] {
    const list = this.#values[key];
    if (!Array.isArray(list) || list.length === 0)
      throw this.refusal(key, `${key} must be a list, each entry of which starts with "- ${keys[0]}:".`);
    return list.map((value, at) => new Section(this.#file, this.folder, [...this.#path, key, at], value, keys));
  }

  /** A path that stands under `key`, as this system takes it. */
  portable(key: string, written: string): string {
    try {
      return portablePath(written, this.folder);
    } catch (cause) {
      throw this.refusal(key, messageOf(cause));
    }
  }

  place(key: string): string {
    return this.#file.locate([...this.#path, key]);
  }

  refusal(key: string, why: string): Error {
    return new Error(`${this.place(key)}: ${why}`);
  }
}
