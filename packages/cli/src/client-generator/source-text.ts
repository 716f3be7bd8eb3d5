// The only ways in which a document's text enters the generated code.

/** Control characters, Unicode's line ends, and the marks that make code read in another order than it runs. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const RESERVED_WORDS = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if import in instanceof new null return super switch this throw true try typeof var void while with yield
  arguments eval implements interface let package private protected public static`.split(/\s+/),
);

/** A string literal. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A template literal type in which each `{placeholder}` stands for any text. */
export function pattern(route: string): string {
  const parts = route.split(/\{\w+\}/).map((part) => quote(part).slice(1, -1).replace(/[`$]/g, '\\$&'));
  return `\`${parts.join(`\${string}`)}\``;
}

/** A property's name, quoted if it must be. */
export function key(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

/** A name in PascalCase, which no keyword is. */
export function typeName(name: string): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z\d]+/g) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^[A-Z]/.test(joined) ? joined : `Schema${joined}`;
}

/** A tuple member's label, which cannot be quoted. */
export function label(name: string): string {
  const word = name.replace(/[^\w$]/g, '_');
  return /^(\d|$)/.test(word) || RESERVED_WORDS.has(word) ? `_${word}` : word;
}

/** A doc comment and a line end, or nothing. Paragraphs that are not text are left out. */
export function comment(paragraphs: readonly unknown[], deprecated?: unknown): string {
  const texts = paragraphs.flatMap((text) => (typeof text === 'string' && text.trim()) || []);
  const lines = (texts.length > 0 ? [...new Set(texts)].join('\n\n').split(/\r\n?|\n/) : []).map((line) =>
    // A tag such as `ts-expect-error` or `internal` would be an order to the compiler.
    line
      .replace(UNSAFE, ' ')
      .replaceAll('*/', '*\\/')
      .replace(/(?<!\w)@/g, '\\@'),
  );
  if (deprecated === true) lines.push('@deprecated');
  if (lines.length === 0) return '';
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

/** Members between braces, one a line. */
export function block(members: readonly string[]): string {
  return `{\n${members.map((member) => `${member.replace(/^/gm, '  ')};\n`).join('')}}`;
}
