/** A type's text, and the operator at its top, if any. */
export interface Type {
  text: string;
  operator?: '|' | '&';
}

export const UNKNOWN: Type = { text: 'unknown' };

export function join(operator: '|' | '&', types: readonly Type[]): Type {
  const known = types.filter(({ text }) => text !== UNKNOWN.text);
  if (operator === '|' && known.length < types.length) return UNKNOWN;
  if (known.length <= 1) return known[0] ?? (operator === '|' ? { text: 'never' } : UNKNOWN);
  const texts = known.map((type) => (operator === '&' && type.operator === '|' ? `(${type.text})` : type.text));
  return { text: [...new Set(texts)].join(` ${operator} `), operator };
}
