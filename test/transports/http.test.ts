import { connect, serve } from 'trunkline';
import { createService } from '../fixtures/service.ts';
import { commonSuite } from '../suite/index.ts';
import { closing } from '../support/cleanup.ts';

commonSuite({
  name: 'http',
  async start(preset) {
    const { evaluator, options } = createService(preset);
    const server = closing(await serve(evaluator, 'http://127.0.0.1:0', options));
    return {
      connect: (settings) => closing(connect(server.url, settings)),
      raw: () => async (body) => (await (await fetch(server.url, { method: 'POST', body })).text()) || undefined,
    };
  },
});
