import { Piscina } from 'piscina';
import { type Stack, THREAD_POOL } from '../stack.ts';

export default {
  serve: async () => '',
  async connect() {
    const pool = new Piscina(THREAD_POOL);
    return { call: (method, params) => pool.run({ method, params }), close: () => pool.destroy() };
  },
} satisfies Stack;
