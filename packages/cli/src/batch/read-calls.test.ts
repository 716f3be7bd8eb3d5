import { PassThrough, Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCalls } from './read-calls.ts';

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

function read(content, chunkSize = 65_536) {
  const bytes = Buffer.from(content);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, n) =>
    bytes.subarray(n * chunkSize, (n + 1) * chunkSize),
  );
  return Readable.from(readCalls(Readable.from(chunks))).toArray();
}

const outline = async (content) =>
  (await read(content)).map((entry) => `${entry.line}: ${entry.method ?? entry.problem}`);

test('any calls read the same in every layout, encoding and line ending, however the bytes are cut', async () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'"\\[]{},\n') }));
  const layouts = [
    (calls) => calls.map((call) => JSON.stringify(call)).join('\n'),
    (calls) => calls.map((call) => `\n \t\n${JSON.stringify(call)} \n`).join(''),
    (calls) => JSON.stringify(calls),
    (calls) => calls.map((call) => JSON.stringify(call, undefined, 2)).join('\n'),
    (calls) => calls.map((call) => JSON.stringify(call, undefined, 1).replace(/^ +/gm, '')).join(' '),
    (calls) => calls.map((call) => JSON.stringify(call)).join(''),
    (calls) => calls.map((call, at) => JSON.stringify(at % 2 ? call : [call])).join('\n'),
    (calls) => `\n${JSON.stringify(calls, undefined, 2)}\n\n`,
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ method: text, params: fc.array(fc.oneof(text, fc.array(text))) })),
      fc.constantFrom(...layouts),
      fc.constantFrom(...ENCODERS),
      fc.constantFrom('', '\uFEFF'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.integer({ min: 1, max: 200 }),
      async (calls, layout, encode, mark, ending, chunkSize) => {
        const entries = await read(encode(mark + layout(calls).replaceAll('\n', ending)), chunkSize);
        expect(entries).toMatchObject(calls.map((call, index) => ({ ...call, id: index + 1 })));
      },
    ),
  );
});

test.for([
  ['{"method":', 'not valid JSON'],
  ['["add"]', 'not an object'],
  ['{"params":[]}', '"method" must be a string'],
  ['{"method":"b","params":1}', '"params" must be an array or an object'],
  ['{"method":"b","param":[1]}', 'unknown member "param"'],
  ['{"method":"caf\xE9"}', 'the bytes are not valid UTF-8'],
  ['{"method":"\0"}', 'it holds NUL bytes'],
])('the line %j is refused alone, with its number', async ([bad, why]) => {
  const bytes = Buffer.from(`{"method":"a"}\r\n\r\n${bad}\r\n{"method":"c"}`, 'latin1');
  expect(await outline(bytes)).toEqual(['1: a', expect.stringContaining(`3: ${why}`), '4: c']);
});

test('a lone surrogate or half a unit of UTF-16 is refused', async () => {
  const text = Buffer.from('{"method":"\uD800"}\n{"method":"b"}\n{', 'utf16le');
  const refusal = 'the bytes are not valid UTF-16LE. Save the file as UTF-8.';
  expect(await outline(text.subarray(0, -1))).toEqual([`1: ${refusal}`, '2: b', `3: ${refusal}`]);
});

test("an array's bad element is refused alone, and an array that is cut short is reported", async () => {
  expect(await outline('[\n{"method":"a"},\n{method: "b"},\n{"method":"c"}')).toEqual([
    '2: a',
    expect.stringContaining('3: not valid JSON'),
    '4: c',
    expect.stringContaining('4: the array has no closing ]'),
  ]);
});

test('an element with a missing bracket says that the rest was not run', async () => {
  expect(await outline('[{"method":"a"},\n{"method":"b","params":[[1,\n{"method":"c"}]')).toEqual([
    '1: a',
    expect.stringContaining('2: this call never ends, so nothing from here on was run'),
  ]);
});

test('a line past the size of a message is refused alone', async () => {
  const long = JSON.stringify({ method: 'a', params: ['x'.repeat(16 * 1024 * 1024)] });
  expect(await outline(`${long}\n{"method":"b"}`)).toEqual([expect.stringContaining('1: the call is larger'), '2: b']);
});

const INNER = '{"method": "purge", "params": []}';
const LAYOUTS = [
  `{\n  "method": "schedule",\n  "params": [\n    ${INNER},\n    ${INNER}\n  ]\n}\n`,
  `{\n"method": "schedule",\n"params": [\n${INNER},\n${INNER}\n]\n}\n`,
  `{"method": "schedule", "params": [\n${INNER},\n${INNER}]}\n`,
  `{"method": "schedule", "params": {"first":\n${INNER},\n"then":\n[\n${INNER}\n]}}\n`,
  `{ "method": "schedule"\n, "params":\n[ ${INNER}\n, ${INNER}\n]\n}\n`,
  `{"method": "schedule", "params": [${INNER}, ${INNER}]}\n`,
];

test.for(LAYOUTS)('no slip of one character, and no cut, lets a call out of the params of %j', async (call) => {
  const escaped = [];
  for (const whole of [call, `[\n${call},\n${call}]\n`]) {
    for (let at = 1; at < whole.length; at++) {
      const [before, after] = [whole.slice(0, at), whole.slice(at)];
      const added = [...'{}[]",\n'].map((char) => before + char + after);
      for (const text of [before, before + after.slice(1), ...added]) {
        const methods = (await read(text)).map(({ method }) => method);
        if (methods.includes('purge')) escaped.push(text);
      }
    }
  }
  expect(escaped).toEqual([]);
});

test.for([
  [`{"method": "schedule", "params": [\n${INNER}\n${INNER}\n${INNER}\n]}`, 5],
  [`{method: "schedule", params: [1]\n${INNER}\n}`, 3],
  [`{"method": "note", "params": ["first line\n${INNER}\nlast line"]}`, 3],
  [`"method": "schedule",\n"params": [\n${INNER}\n]\n}`, 5],
  [`{"method": "schedule", "params": [\n${INNER}`, 2],
])('the broken call %j is refused whole, with its extent, and the next one runs', async ([bad, last]) => {
  expect(await outline(`${bad}\n{"method":"next"}\n`)).toEqual([
    expect.stringContaining(`Nothing from line 1 to line ${last} was run`),
    `${last + 1}: next`,
  ]);
});

test.for([
  '{"method":"b","params":[1]',
  '{"method":"b","params":["cut',
  '{"method":"b"}}',
  '{"method":"b"},',
  `Next: ${INNER}`,
  `["schedule", ${INNER}]`,
  '{"method":"b","params":1.0}',
])('the NDJSON line %j costs no other', async (bad) => {
  const entries = await read(`{"method":"a"}\n${bad}\n{"method":"c"}\n${bad.replace('}}', '')}\n{"method":"e"}`, 7);
  expect(entries.map(({ method }) => method)).toEqual(['a', undefined, 'c', undefined, 'e']);
});

test.for([
  `// ${INNER}, ${INNER}\n{"method":"a"}`,
  `/*\n${INNER}\n${INNER}\n*/\n{"method":"a"}`,
  `[\n  // ${INNER}, ${INNER}, "[\n  {"method":"a"}\n]`,
])('a call in a comment is reported and not run: %j', async (text) => {
  expect(await outline(text)).toEqual([expect.stringContaining('JSON has no comments'), expect.stringMatching(/: a$/)]);
});

test('an unclosed line does not hold up a pipe that stays open', async () => {
  const pipe = new PassThrough();
  pipe.write('{"method":"a"\n{"method":"b"}\n');
  expect(await Readable.from(readCalls(pipe)).take(2).toArray()).toMatchObject([{ line: 1 }, { method: 'b' }]);
});

test('files that were joined with their byte-order marks read as one', async () => {
  expect(await outline('\uFEFF{"method":"a"}\uFEFF[{"method":"b"}]\n\uFEFF{"method":"c"}')).toEqual([
    '1: a',
    '1: b',
    '2: c',
  ]);
});
