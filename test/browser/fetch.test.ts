import { serve } from 'trunkline';
import { connect } from 'trunkline/browser';
import { createService } from '../fixtures/service.ts';
import { commonSuite } from '../suite/index.ts';
import { closing } from '../support/cleanup.ts';

commonSuite({
  name: 'http',
  inBrowser: true,
  async start(preset) {
    const { evaluator, options } = createService(preset);
    const { url } = closing(await serve(evaluator, 'http://127.0.0.1:0', options));
    return {
      connect: (settings) => closing(connect(url, settings)),
      raw: () => async (body) => (await (await fetch(url, { method: 'POST', body })).text()) || undefined,
    };
  },
});
