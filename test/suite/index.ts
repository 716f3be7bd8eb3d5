import { describe } from 'vitest';
import { callTests } from './calls.ts';
import { limitTests } from './limits.ts';
import { optionTests } from './options.ts';
import { overloadTests } from './overload.ts';
import { streamTests } from './streams.ts';
import { subscriptionTests } from './subscriptions.ts';
import { twoWayTests } from './two-way.ts';
import { uploadTests } from './uploads.ts';
import { valueTests } from './values.ts';
import { wireTests } from './wire.ts';

/**
 * Every behaviour that transports share. A transport's test passes:
 * - `name`, as in `context.transport`;
 * - `start(preset)`, which serves `createService(preset)` until the test ends, and resolves with `connect(options)` for a
 *   client and `raw()` for a function from a message's text to its reply's;
 * - `twoWay`, if a server can call its client; and `cancels: false` if only a deadline stops a plain call;
 * - `inBrowser`, if it sends no deadline unasked, and gathers an upload before it sends it.
 */
export function commonSuite(transport) {
  const client = async (preset, options) => (await transport.start(preset)).connect(options);
  const harness = { cancels: true, ...transport, client };
  describe('the wire', () => wireTests(harness));
  describe('calls', () => callTests(harness));
  describe('options', () => optionTests(harness));
  describe('values', () => valueTests(harness));
  describe('limits', () => limitTests(harness));
  describe('streams', () => streamTests(harness));
  describe('subscriptions', () => subscriptionTests(harness));
  describe('uploads', () => uploadTests(harness));
  describe('overload', () => overloadTests(harness));
  if (harness.twoWay) describe('two-way calls', () => twoWayTests(harness));
}
