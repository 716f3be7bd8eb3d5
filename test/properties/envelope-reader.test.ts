import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EnvelopeReader } from '../../packages/core/src/wire/envelope-reader.ts';
import { seeded } from './seed.ts';

const json = fc.oneof(
  fc.json({ maxDepth: 2 }),
  fc.constantFrom('[1],"id":2', '[{"a":1,"meta":{}}]', '1,"result":2', ''),
);
const number = fc.oneof(
  fc.nat().map(String),
  fc.constantFrom('0', '01', '-1', '1.5', '1e3', '"a"', '9007199254740993', ''),
);
const meta = fc.oneof(
  fc.constantFrom('{"a":"b"}', '{"a":{"b":1}}', '{"__proto__":"x"}', '{"a":",\\"meta\\":{"}', '{"a":1},"b":{}'),
  json,
);
const optional = (name, value) =>
  fc.oneof(
    fc.constant(''),
    value.map((text) => `,"${name}":${text}`),
  );
const method = fc.oneof(
  fc.constantFrom('"add"', '"a\\n"', '"a\n"'),
  fc.string().map((name) => JSON.stringify(name)),
);
const whole = fc.oneof(
  fc
    .tuple(method, json, number, optional('meta', meta), optional('$timeLeft', number))
    .map(
      ([name, params, id, ...rest]) =>
        `{"jsonrpc":"2.0","method":${name},"params":${params},"id":${id}${rest.join('')}}`,
    ),
  fc.tuple(json, number).map(([result, id]) => `{"jsonrpc":"2.0","result":${result},"id":${id}}`),
);
const damaged = fc
  .tuple(whole, fc.nat(120), fc.constantFrom('', '"', '}', ',', '1'))
  .map(([text, at, put]) => text.slice(0, at) + put + text.slice(at + 1));

it('gives what JSON.parse would, in its order, or nothing, whatever it read before', () => {
  let read = 0;
  fc.assert(
    fc.property(fc.array(fc.oneof(whole, whole, damaged), { maxLength: 4 }), (texts) => {
      const reader = new EnvelopeReader();
      for (const text of [...texts, ...texts]) {
        const message = reader.read(text);
        if (!message) continue;
        read++;
        expect(JSON.stringify(message)).toBe(JSON.stringify(JSON.parse(text)));
        if (message.meta) message.meta.changed = true;
      }
    }),
    seeded(5000),
  );
  expect(read).toBeGreaterThan(1000);
});
