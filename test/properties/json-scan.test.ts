import fc from 'fast-check';
import { expect, it } from 'vitest';
import { childrenOf, memberOf, weigh } from '../../packages/core/src/wire/json-scan.ts';
import { seeded } from './seed.ts';

// Strings full of what the scan must not take for structure.
const stringUnit = fc.constantFrom(...'"\\[]{},:id é😀\n');
const value = fc.jsonValue({ stringUnit, depthSize: 'large', maxDepth: 6 });
const indent = fc.constantFrom(undefined, 1, '\t', '\r\n');
const small = fc.integer({ min: 1, max: 6 });

const depthOf = (item) => (Object(item) === item ? 1 + Math.max(0, ...Object.values(item).map(depthOf)) : 0);

it('finds a broken limit exactly when the parsed value breaks one', () => {
  const property = fc.property(
    fc.oneof(value, fc.array(value)),
    indent,
    small,
    small,
    (item, gap, maxDepth, maxBatch) => {
      const broken = [];
      if (depthOf(item) > maxDepth) broken.push('maxDepth');
      if (Array.isArray(item) && item.length > maxBatch) broken.push('maxBatch');
      const weight = weigh(`${gap === '\t' ? ' ' : ''}${JSON.stringify(item, null, gap)}`, { maxDepth, maxBatch });
      const found = typeof weight === 'number' ? undefined : weight;
      expect(broken.length > 0 ? broken : [undefined]).toContain(found);
    },
  );
  fc.assert(property, seeded(1000));
});

it("cuts a batch into its entries' own text", () => {
  const property = fc.property(fc.array(value, { minLength: 1 }), indent, (entries, gap) => {
    const text = JSON.stringify(entries, null, gap);
    expect(Array.from(childrenOf(text), (child) => JSON.parse(child))).toEqual(JSON.parse(text));
  });
  fc.assert(property, seeded(200));
});

it('finds the member that JSON.parse finds, among repeated and nested names', () => {
  const member = fc.tuple(fc.oneof(fc.constant('id'), fc.string({ unit: stringUnit })), value);
  const property = fc.property(fc.array(member), (members) => {
    const text = `{${members.map(([name, id]) => ` ${JSON.stringify(name)} : ${JSON.stringify({ id })}`)}}`;
    expect(memberOf(text, 'id')).toBe(JSON.stringify(JSON.parse(text).id));
  });
  fc.assert(property, seeded(200));
});
