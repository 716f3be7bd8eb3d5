// The only ways in which a document's text enters the generated code.

/** Control characters, Unicode's line ends, and the marks that make code read in another order than it runs. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** A string literal. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A template literal type in which each `{placeholder}` stands for any text. */
export function pattern(route: string): string {
  const parts = route.split(/\{[^{}]+\}/).map((part) => quote(part).slice(1, -1).replace(/[`$]/g, '\\$&'));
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
  return name.replace(/[^\w$]/g, '_').replace(/^(?=\d|$)/, '_');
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
