import { Tinypool } from 'tinypool';
import { type Stack, THREAD_POOL } from '../stack.ts';

export default {
  serve: async () => '',
  async connect() {
    const pool = new Tinypool(THREAD_POOL);
    return { call: (method, params) => pool.run({ method, params }), close: () => pool.destroy() };
  },
} satisfies Stack;
