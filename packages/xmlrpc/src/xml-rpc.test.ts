import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { asDouble, asI8, xmlRpc } from './index.ts';

const limits = { maxDepth: 256, maxBatch: 1000 };
const protocol = xmlRpc();
const decode = (body, contentType = undefined) => protocol.decodeRequest(Buffer.from(body), { contentType, limits });
const call = (value) =>
  `<methodCall><methodName>m</methodName><params><param><value>${value}</value></param></params></methodCall>`;
const read = (value) => decode(call(value)).params[0];
const encode = (value, writer = protocol) => writer.encodeRequest({ method: 'm', params: [value] }, false);
const write = (value) => encode(value).match(/<param><value>(.*)<\/value><\/param>/s)[1];
const refusal = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe('reading', () => {
  test.each([
    ['<int> +007 </int>', 7],
    ['<i4>-0</i4>', 0],
    ['<i8>9007199254740991</i8>', 2 ** 53 - 1],
    ['<i8>9007199254740993</i8>', 2n ** 53n + 1n],
    ['<double>-1.5E3</double>', -1500],
    ['<boolean>1</boolean>', true],
    ['<boolean>false</boolean>', false],
    ['  two  words ', '  two  words '],
    ['', ''],
    ['\n <string> a </string>\n', ' a '],
    ['<string/>', ''],
    ['<string>a<!-- b --><![CDATA[<c>]]>&amp;&#x1F600;</string>', 'a<c>&😀'],
    ['<base64>\nAP8A\n/w==\n</base64>', Uint8Array.of(0, 255, 0, 255)],
    ['<nil/>', null],
    ['<ex:nil/>', null],
    ['<ex:i1>1</ex:i1>', 1],
    ['<ex:i2>2</ex:i2>', 2],
    ['<ex:i8>8</ex:i8>', 8],
    ['<ex:float>.5</ex:float>', 0.5],
    ['<ex:biginteger>100000000000000000000</ex:biginteger>', 10n ** 20n],
    ['<ex:bigdecimal>0.10</ex:bigdecimal>', '0.10'],
    ['<ex:dateTime>1970-01-01T01:00:00.25+01:00</ex:dateTime>', new Date(250)],
    ['<dateTime.iso8601>00000000T00:00:00Z</dateTime.iso8601>', null],
    ['<array/>', []],
    ['<array>\n <data>\n  <value/>\n  <value><array><data/></array></value>\n </data>\n</array>', ['', []]],
    ['<struct><member><value>v</value><name> k </name></member></struct>', { ' k ': 'v' }],
  ])('%j is read', (xml, value) => expect(read(xml)).toStrictEqual(value));

  test.each([
    '19980717T14:08:55',
    '19980717T140855Z',
    '1998-07-17T14:08:55',
    '1998-07-17T16:08:55+02:00',
    '19980717T08:38:55-0530',
    '19980717T15:08:55.000+01',
  ])('the date %s is the same instant on a host in any zone', (text) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    onTestFinished(() => void vi.unstubAllEnvs());
    const date = read(`<dateTime.iso8601>${text}</dateTime.iso8601>`);
    expect(date.toISOString()).toBe('1998-07-17T14:08:55.000Z');
    expect(write(date)).toBe('<dateTime.iso8601>19980717T14:08:55</dateTime.iso8601>');
  });

  test('a call needs no params element, and may follow blank lines and comments', () => {
    const body = '\n\n<?xml version="1.0"?><!-- hi --><methodCall>\r\n<methodName> a.b </methodName></methodCall>\n';
    expect(decode(body)).toMatchObject({ method: 'a.b', params: [] });
  });

  test('a member named __proto__ is only data', () => {
    const value = read(write(JSON.parse('{"__proto__":{"admin":true}}')));
    expect(Object.keys(value)).toEqual(['__proto__']);
    expect(value.admin).toBeUndefined();
  });

  test.each([
    ['', -32700, 'root element'],
    ['{"jsonrpc":"2.0"}', -32700, 'malformed'],
    ['\n<methodCall>\n<methodName>m</methodCall>', -32700, 'line 3'],
    ['<html><br></html>', -32700, 'malformed'],
    [call('<int>1</i4>'), -32700, 'close tag'],
    [call('&nbsp;'), -32700, 'entity'],
    [call('&#0;'), -32700, 'entity'],
    ['<html/>', -32600, 'expected <methodCall>, not <html>'],
    ['<methodCall/>', -32600, 'no <methodName>'],
    ['<methodCall><methodName>a</methodName><methodName>b</methodName></methodCall>', -32600, 'two names'],
    ['<methodCall><methodName>a</methodName><params/><params/></methodCall>', -32600, 'only one'],
    [`<!DOCTYPE a [<!ENTITY b "c">]>${call('&b;')}`, -32600, 'DOCTYPE'],
    [call('\n<int>1.5</int>'), -32600, 'line 2: "1.5" is not a valid <int>'],
    [call('<int/>'), -32600, '<int>'],
    [call('<double>NaN</double>'), -32600, '<double>'],
    [call('<double>1,5</double>'), -32600, '<double>'],
    [call('<boolean>2</boolean>'), -32600, '<boolean>'],
    [call('<base64>a*b=</base64>'), -32600, '<base64>'],
    [call('<dateTime.iso8601>20230230T00:00:00</dateTime.iso8601>'), -32600, '20230230'],
    [call('<int>1</int><int>2</int>'), -32600, 'one value, not 2'],
    [call('a<int>1</int>'), -32600, 'both text and a type'],
    [call('<array><data>1</data></array>'), -32600, 'cannot hold text'],
    [call('<ex:serializable/>'), -32600, 'cannot hold <ex:serializable>'],
    [call('<struct><member><value/></member></struct>'), -32600, 'no <name>'],
  ])('%j is refused with %i', (body, code, text) => expect(() => decode(body)).toThrow(refusal(code, text)));

  test('nesting stops at maxDepth', () => {
    const nested = (depth) => '<array><data><value>'.repeat(depth) + '</value></data></array>'.repeat(depth);
    expect(read(nested(256)).flat(Infinity)).toEqual(['']);
    expect(() => read(nested(257))).toThrow(refusal(-32600, 'limits.maxDepth'));
    expect(() => decode('<a>'.repeat(100_000))).toThrow(refusal(-32600, 'expected <methodCall>'));
  });
});

describe('encodings', () => {
  const declared = (name, text) => `<?xml version='1.0' encoding='${name}'?>${call(text)}`;
  const bytes = (text) => Buffer.from(text, 'latin1');
  const wide = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['a UTF-8 mark beats the header', `\ufeff${call('é')}`, 'text/xml; charset=latin1', 'é'],
    ['UTF-16LE is read by its mark', wide(`\ufeff${call('é😀')}`), undefined, 'é😀'],
    ['UTF-16BE is read by its mark', wide(`\ufeff${declared('UTF-8', 'é')}`).swap16(), undefined, 'é'],
    ['UTF-16 needs no mark', wide(declared('UTF-16', 'é')), undefined, 'é'],
    ['UTF-8 that claims to be UTF-16 is read', declared('utf-16', 'é'), undefined, 'é'],
    ['ISO-8859-1 is not windows-1252', bytes(declared('ISO-8859-1', '\xe9\x80')), undefined, 'é\x80'],
    ['windows-1252 is not ISO-8859-1', bytes(declared('windows-1252', '\xe9\x80')), undefined, 'é€'],
    ['windows-1251 is read by its declaration', bytes(declared('windows-1251', '\xc4\xe0')), 'text/xml', 'Да'],
    ['the header beats the declaration', bytes(declared('UTF-8', '\xc4')), 'text/xml;Charset="Windows-1251"', 'Д'],
  ])('%s', (_, body, contentType, text) => expect(decode(body, contentType).params).toEqual([text]));

  test('an unknown encoding is -32701', () => {
    expect(() => decode(declared('klingon', ''))).toThrow(refusal(-32701, 'klingon'));
    expect(() => decode([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0])).toThrow(refusal(-32701, 'utf-32'));
  });

  test('bytes that are not of the encoding are refused, not replaced', () => {
    expect(() => decode(bytes(call('\n\xe9')))).toThrow(refusal(-32700, 'line 2 is not valid UTF-8'));
  });
});

describe('writing', () => {
  test.each([
    [2 ** 31 - 1, '<int>2147483647</int>'],
    [2 ** 31, '<i8>2147483648</i8>'],
    [1n, '<i8>1</i8>'],
    [asI8(1), '<i8>1</i8>'],
    [asDouble(1), '<double>1.0</double>'],
    [-0, '<double>-0.0</double>'],
    [1.5e21, '<double>1500000000000000000000.0</double>'],
    [-1.5e-7, '<double>-0.00000015</double>'],
    ['<&]]>\r\n', '<string>&lt;&amp;]]&gt;&#13;\n</string>'],
    [Buffer.from('abcd').subarray(1, 3), '<base64>YmM=</base64>'],
    [undefined, '<nil/>'],
    [{ gone: undefined }, '<struct></struct>'],
    [new URL('http://a.test'), '<string>http://a.test/</string>'],
  ])('%o is written as %j', (value, xml) => expect(write(value)).toBe(xml));

  test.each([
    [Number.NaN, 'NaN'],
    [-Infinity, '-Infinity'],
    [2n ** 63n, 'past 64 bits'],
    ['ab\x1b', 'U+001B, at index 2'],
    ['😀\ud800', 'U+D800'],
    [{ '\uffff': 1 }, 'U+FFFF'],
    [new Date(Number.NaN), 'invalid Date'],
    [new Map(), 'a Map'],
  ])('%o is a clear error', (value, text) => expect(() => write(value)).toThrow(text));

  test('a value that holds itself is a clear error', () => {
    const loop = [];
    loop.push(loop);
    expect(() => write(loop)).toThrow('holds itself');
  });

  test('apacheExtensions writes the ex: forms and declares their namespace', () => {
    const xml = encode([null, 1n], xmlRpc({ apacheExtensions: true }));
    expect(xml).toMatch(/<methodCall xmlns:ex="http.*<ex:nil\/>.*<ex:i8>1<\/ex:i8>/);
  });

  test('the wrappers are plain numbers in JSON', () => expect(JSON.stringify([asDouble(1), asI8(2n)])).toBe('[1,2]'));
});

test('any value survives the round trip, as a param and as a result', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: fc.constantFrom(...' \t\r\n<>&"\']a\u0085\u2028\ufeff', '__proto__', ']]>') }),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: 'small' },
      text,
      fc.constantFrom(null, true, false),
      fc.integer(),
      fc.maxSafeInteger(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.bigInt(2n ** 53n, 2n ** 63n - 1n),
      fc.integer({ min: -62_167_219_200, max: 253_402_300_799 }).map((seconds) => new Date(seconds * 1000)),
      fc.uint8Array(),
      fc.array(tie('value')),
      fc.array(fc.tuple(text, tie('value'))).map(Object.fromEntries),
    ),
  }));
  const property = fc.property(value, (sent) => {
    const request = encode(sent);
    const response = Buffer.from(protocol.encodeOutcome({ id: 1, result: sent }, false));
    expect(decode(request).params).toEqual([sent]);
    expect(protocol.decodeOutcomes(response, { limits, ids: [1], batch: false })).toEqual([{ id: 1, result: sent }]);
    expect(request).not.toMatch(/<double>[^<]*e|<!\[CDATA/i);
  });
  fc.assert(property, { seed: 19980717, numRuns: 1000 });
});
