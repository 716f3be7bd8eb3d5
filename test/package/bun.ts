import { once } from 'node:events';
import { router, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { certificate } from '../support/certificate.ts';
import { closing } from '../support/cleanup.ts';
import { deadAddress } from '../support/fake-servers.ts';
import { output } from '../support/installed.ts';
import { findProgram, lacks, missing } from '../support/programs.ts';

const bun = findProgram('bun');
const api = router({
  echo: ([value]) => value,
  token: (_, { meta }) => meta.authorization,
  hang: (_, { signal }) => once(signal, 'abort'),
  askBack: (_, { peer }) => peer?.call('name') ?? null,
  async *count([total]) {
    for (let n = 0; n < total; n++) yield n;
  },
});

/** `folder()` holds a copy of `toolchains/`, and finds the installed package. */
export function testBun(folder) {
  it.skipIf(missing(bun, 'bun is not installed: npm install --global bun') || lacks('openssl'))(
    'calls over HTTP and WebSocket on Bun',
    async () => {
      const tls = certificate();
      const urlOf = async (scheme, options) => closing(await serve(api, `${scheme}://127.0.0.1:0`, options)).url;
      const dead = await deadAddress();
      const urls = [
        await urlOf('http', { compress: true }),
        await urlOf('https', { tls }),
        await urlOf('ws'),
        await urlOf('wss', { tls }),
        await urlOf('ws', { checkConnection: () => false }),
        `http://${dead}`,
        `ws://${dead}`,
      ];

      const seen = JSON.parse(await output(folder(), bun, 'bun-client.mjs', ...urls, String(tls.cert)));

      const works = { large: 500_000, batch: [1, -32601], items: 500, token: 'Bearer secret', timeout: 'TIMEOUT' };
      expect(seen).toEqual([
        ...[null, null, 'Bun', 'Bun'].map((peer) => ({ ...works, peer })),
        { code: 'UNREACHABLE', status: 401 },
        { code: 'UNREACHABLE' },
        { code: 'UNREACHABLE' },
      ]);
    },
    240_000,
  );
}
