import type { Note } from './methods.ts';

/** Calls to make. Each has a serial number that its result must bear, so that a wrong or swapped answer fails the run. */
export interface Workload {
  title: string;
  inFlight: number;
  method: string;
  params(serial: number): unknown[];
  isRight(result: unknown, serial: number): boolean;
}

function sums(title: string, inFlight: number): Workload {
  return {
    title,
    inFlight,
    method: 'add',
    params: (serial) => [serial, 7],
    isRight: (result, serial) => result === serial + 7,
  };
}

function echoes(title: string, inFlight: number, bytes: number, gap = ' '): Workload {
  const text = Buffer.alloc(bytes, `The quick brown fox jumps over the lazy dog.${gap}`).toString();
  const isNote = (value: unknown): value is Partial<Note> => typeof value === 'object' && value !== null;
  return {
    title,
    inFlight,
    method: 'echo',
    params: (serial) => [{ serial, text }],
    isRight: (result, serial) => isNote(result) && result.serial === serial && result.text === text,
  };
}

/** Made on demand, so that a process holds only the payload that it uses. */
export const workloads = {
  small: () => sums('256 small calls in flight', 256),
  serial: () => sums('One at a time', 1),
  '1kb': () => echoes('1 KB, 64 in flight', 64, 1000),
  '3mib': () => echoes('3 MiB, one at a time', 1, 3 * 2 ** 20),
  escaped: () => echoes('3 MiB with line breaks', 1, 3 * 2 ** 20, '\n'),
  flood: () => sums('2560 small calls in flight', 2560),
  application: (): Workload => ({
    title: 'Orders, 256 in flight',
    inFlight: 256,
    method: 'placeOrder',
    params: (serial) => [{ serial, sku: 'TL-1042', quantity: 3 }],
    isRight: (result, serial) => Object(result).serial === serial && Object(result).total === 750,
  }),
  cpu: (): Workload => ({
    title: 'Counting primes, 8 in flight',
    inFlight: 8,
    method: 'countPrimes',
    params: (serial) => [50_000, serial],
    isRight: (result, serial) => result === 5133 + serial,
  }),
};

export type WorkloadName = keyof typeof workloads;
