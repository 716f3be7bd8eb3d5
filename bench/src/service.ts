import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { router } from 'trunkline';
import { checkFile, fileOf } from './file.ts';
import { methods } from './methods.ts';
import type { Page } from './rows.ts';

/** Trunkline's service, which is also its worker module. */
const service = router({
  ...methods,
  /** Holds its rows for a while, as a write to a database would. */
  async store([page]: [Page]): Promise<number> {
    await sleep(50);
    return page.rows.length;
  },
  download: ([chunks]: [number]) => fileOf(chunks),
  upload: ([chunks]: [number], { upload }) => checkFile(upload, chunks),
  async *watch(_: undefined, { signal }) {
    yield 'watching';
    await once(signal, 'abort');
  },
  memory(): { resident: number; heap: number; peak: number } {
    globalThis.gc?.();
    const { rss, heapUsed, external } = process.memoryUsage();
    return { resident: rss, heap: heapUsed + external, peak: process.resourceUsage().maxRSS * 1024 };
  },
});

export default service;
