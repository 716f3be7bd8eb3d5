import { Dispatcher } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { createService } from '../fixtures/service.ts';
import { commonSuite } from '../suite/index.ts';
import { closing } from '../support/cleanup.ts';

commonSuite({
  name: 'memory',
  twoWay: true,
  async start(preset) {
    const { evaluator, options } = createService(preset);
    const dispatcher = new Dispatcher(evaluator, options);
    return {
      connect: (settings) =>
        closing(new MemoryClient(evaluator, { ...settings, server: { limits: undefined, ...options } })),
      raw: () => (text) => dispatcher.process(text),
    };
  },
});
