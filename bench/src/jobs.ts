// The program of every measured process. It does the jobs that its parent asks for, and exits when the parent lets go.
import { load } from './load.ts';
import { overload, steady, TIMEOUT } from './offer.ts';
import { type Call, type Caller, loadStack, type Setup } from './stack.ts';
import { type Workload, type WorkloadName, workloads } from './workloads.ts';

const callers: Caller[] = [];
let connection: { call: Call; workload: Workload; run: ReturnType<typeof load> } | undefined;

function connected(): NonNullable<typeof connection> {
  if (!connection) throw new Error('This job needs a connection');
  return connection;
}

function inTurns(calls: Call[]): Call {
  let turn = 0;
  const [first] = calls;
  if (!first) throw new Error('There is no connection to call');
  return calls.length === 1 ? first : (method, params) => (calls[turn++ % calls.length] ?? first)(method, params);
}

// Loaded on demand, since a peer's process must not load Trunkline.
const probes = () => import('./probes.ts');
type Probes = Awaited<ReturnType<typeof probes>>;

function probe<Name extends keyof Probes>(
  name: Name,
): (...args: Parameters<Probes[Name]>) => Promise<Awaited<ReturnType<Probes[Name]>>> {
  return async (...args) => Reflect.apply((await probes())[name], undefined, args);
}

const jobs = {
  serve: async (setup: Setup) => (await loadStack(setup.stack)).serve(setup),
  async connect(address: string, setup: Setup, name: WorkloadName) {
    const { connections = 1, inFlight } = setup.variant;
    const stack = await loadStack(setup.stack);
    while (callers.length < connections) callers.push(await stack.connect(address, setup));
    const call = inTurns(callers.map((caller) => caller.call));
    const workload = { ...workloads[name](), ...(inFlight && { inFlight }) };
    connection = { call, workload, run: load(call, workload) };
  },
  round: (duration: number) => connected().run(duration),
  steady: (rate: number, duration: number) => steady(connected().call, connected().workload, rate, duration),
  overload(rate: number, duration: number) {
    const call = callers[0]?.within?.(TIMEOUT);
    if (!call) throw new Error('This stack has no time-outs');
    return overload(call, connected().workload, rate, duration);
  },
  page: async (address: string, setup: Setup) => (await import('./page-weight.ts')).pageWeight(address, setup),
  transfer: probe('transfer'),
  echo: probe('echo'),
  crowd: probe('crowd'),
  idle: probe('idle'),
  subscribe: probe('subscribe'),
  startup: probe('startup'),
};

export type Jobs = typeof jobs;

// A job that fails ends the process with its stack trace, and the parent gives up that part.
process.on('message', async ([job, args]: [keyof Jobs, unknown[]]) => {
  const result = await Reflect.apply(jobs[job], jobs, args);
  // It can fail only if the parent has let go, which ends this process anyway.
  process.send?.({ result }, undefined, undefined, () => {});
});

process.on('disconnect', async () => {
  await Promise.all(callers.map((caller) => caller.close?.()));
  process.exit();
});
