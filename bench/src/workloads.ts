import { isSameRow, type Row, rowsOf } from './rows.ts';

/** Calls to make. Each has a serial number that its result must bear, so that a wrong or swapped answer fails the run. */
export interface Workload {
  inFlight: number;
  method: string;
  params(serial: number): unknown[];
  isRight(result: unknown, serial: number): boolean;
}

function sums(inFlight: number, method = 'add'): Workload {
  return {
    inFlight,
    method,
    params: (serial) => [serial, 7],
    isRight: (result, serial) => result === serial + 7,
  };
}

/** Sends the pages in turn. A result must have every row, and one of them, another each time, is compared in full. */
function echoes(inFlight: number, sent: Row[][], wanted = sent): Workload {
  return {
    inFlight,
    method: 'echo',
    params: (serial) => [{ serial, rows: sent[serial % sent.length] }],
    isRight(result, serial) {
      const page = Object(result);
      const rows = wanted[serial % wanted.length] ?? [];
      const at = serial % rows.length;
      return page.serial === serial && page.rows.length === rows.length && isSameRow(page.rows[at], rows[at]);
    },
  };
}

const smallPages = (): Row[][] => Array.from({ length: 61 }, (_, page) => rowsOf(1000, page));
const datedPages = (): Row[][] =>
  smallPages().map((rows) => rows.map((row) => ({ ...row, placedAt: new Date(row.placedAt) })));

/** Made on demand, so that a process holds only the payload that it uses. */
export const workloads = {
  small: () => sums(256),
  serial: () => sums(1),
  '1kb': () => echoes(64, smallPages()),
  '3mib': () => echoes(1, [rowsOf(3 * 2 ** 20)]),
  dates: () => echoes(64, datedPages()),
  'dates-as-text': () => echoes(64, datedPages(), smallPages()),
  application: (): Workload => ({
    inFlight: 256,
    method: 'placeOrder',
    params: (serial) => [{ serial, sku: 'TL-1042', quantity: 3 }],
    isRight: (result, serial) => Object(result).serial === serial && Object(result).total === 750,
  }),
  cpu: (): Workload => ({
    inFlight: 8,
    method: 'countPrimes',
    params: (serial) => [50_000, serial],
    isRight: (result, serial) => result === 5133 + serial,
  }),
  query: () => sums(20, 'query'),
};

export type WorkloadName = keyof typeof workloads;

export function wrongResult({ method }: Workload, serial: number, result: unknown): Error {
  return new Error(`Call ${serial} of "${method}" got a wrong result: ${JSON.stringify(result)?.slice(0, 200)}`);
}
