import { RpcError, router } from 'trunkline';

export default router({
  add: ([a, b]) => a + b,
  refuse() {
    throw new RpcError(7, 'No');
  },
});
