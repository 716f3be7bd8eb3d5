// The program of every measured process. It does the jobs that its parent asks for, and exits when the parent lets go.
import { load } from './load.ts';
import { type Caller, loadStack, type Setup } from './stack.ts';
import { type WorkloadName, workloads } from './workloads.ts';

let caller: Caller | undefined;
let run: ReturnType<typeof load> | undefined;

// A peer's process must not load Trunkline.
const probes = () => import('./probes.ts');

const jobs = {
  serve: async (setup: Setup) => (await loadStack(setup.stack)).serve(setup),
  async connect(address: string, setup: Setup, workload: WorkloadName) {
    caller = await (await loadStack(setup.stack)).connect(address, setup);
    run = load(caller.call, workloads[workload]());
  },
  async round(duration: number) {
    if (!run) throw new Error('A round needs a connection');
    return run(duration);
  },
  download: async (address: string, setup: Setup, bytes: number) => (await probes()).download(address, setup, bytes),
  echo: async (address: string, setup: Setup, bytes: number) => (await probes()).echo(address, setup, bytes),
  idle: async (address: string, setup: Setup, count: number) => (await probes()).idle(address, setup, count),
  startup: async (setup: Setup) => (await probes()).startup(setup),
};

export type Jobs = typeof jobs;

// A job that fails ends the process with its stack trace, and the parent stops the run.
process.on('message', async ([job, args]: [keyof Jobs, unknown[]]) => {
  const result = await Reflect.apply(jobs[job], jobs, args);
  // It can fail only if the parent has let go, which ends this process anyway.
  process.send?.({ result }, undefined, undefined, () => {});
});

process.on('disconnect', async () => {
  await caller?.close?.();
  process.exit();
});
