// The service that the tour and every transport's example serve. Nothing in it knows how it is reached.
import { RpcError, router } from 'trunkline';

const math = router({
  add: ([a, b]: [number, number]): number => a + b,
  divide: ({ dividend, divisor }: { dividend: number; divisor: number }): number => {
    if (divisor === 0) throw new RpcError(-32000, 'Division by zero', { dividend });
    return dividend / divisor;
  },
  note: ([text]: [string]): void => console.log(`        the service got a note: ${JSON.stringify(text)}`),
});

export type MathApi = typeof math;
export default math;
