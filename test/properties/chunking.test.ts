import { framerFor } from '@trunkline/lines';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from './seed.ts';

const cuts = fc.oneof(fc.constant([1]), fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 }));

const messages = fc.array(
  fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }).map((value) => JSON.stringify({ value, text: 'é€😀\u2028' })),
);

const noise = fc
  .array(
    fc.oneof(
      fc.constantFrom('\n', '\r\n', '\r', '\r\n\r\n', ' ', '{}', '😀', '\ufeff', 'Other: x\r\n').map(Buffer.from),
      fc.nat(40).map((length) => Buffer.from(`Content-Length: ${length}\r\n\r\n`)),
      fc.uint8Array({ maxLength: 6 }),
      fc.string().map(Buffer.from),
    ),
    { size: 'medium' },
  )
  .map((parts) => Buffer.concat(parts));

describe.each(['ndjson', 'content-length'])('%s framing', (framing) => {
  const framer = framerFor(framing);
  const framed = (texts) => Buffer.from(texts.map(framer.frame).join(''));

  function read(bytes, sizes, maxBytes = 2 ** 24) {
    const bodies = [];
    const reader = framer.reader(maxBytes, (body) => bodies.push(body));
    for (let at = 0, turn = 0; at < bytes.length; turn++) {
      const chunk = Buffer.from(bytes.subarray(at, at + sizes[turn % sizes.length]));
      if (!reader.push(chunk)) return { bodies, refused: true };
      at += chunk.length;
    }
    reader.end();
    return { bodies, refused: false };
  }

  it('gives back the messages that were written, wherever the chunks end', () => {
    const property = fc.property(messages, cuts, (texts, sizes) => {
      expect(read(framed(texts), sizes)).toEqual({ bodies: texts, refused: false });
    });
    fc.assert(property, seeded(200));
  });

  it('refuses the first message past the limit, and delivers all before it', () => {
    const property = fc.property(messages, cuts, fc.nat(), fc.constantFrom(-1, 0, 1), (texts, sizes, pick, slack) => {
      const limit = Buffer.byteLength(texts[pick % texts.length] ?? '{}') + slack;
      const first = texts.findIndex((text) => Buffer.byteLength(text) > limit);
      const bodies = first < 0 ? texts : texts.slice(0, first);
      expect(read(framed(texts), sizes, limit)).toEqual({ bodies, refused: first >= 0 });
    });
    fc.assert(property, seeded(200));
  });

  it('reads any bytes in chunks as it reads them whole', () => {
    const property = fc.property(noise, cuts, fc.integer({ min: 1, max: 200 }), (bytes, sizes, limit) => {
      expect(read(bytes, sizes, limit)).toEqual(read(bytes, [Infinity], limit));
    });
    fc.assert(property, seeded(400));
  });
});
