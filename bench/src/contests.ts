import type { Entry, Figures } from './race.ts';
import type { TransportName } from './stack.ts';
import type { WorkloadName } from './workloads.ts';

export const TRANSPORTS: Record<TransportName, string> = {
  tcp: 'TCP',
  process: 'Workers',
  http: 'HTTP',
  websocket: 'WebSocket',
  amqp: 'RabbitMQ',
  xmlrpc: 'XML-RPC',
};

/** The workloads on which every library is raced. */
export const WORKLOADS: readonly { name: WorkloadName; title: string }[] = [
  { name: 'small', title: 'Small calls, 256 in flight' },
  { name: 'serial', title: 'Small calls, one at a time' },
  { name: '1kb', title: '1 KB of rows, 64 in flight' },
  { name: '3mib', title: '3 MiB of rows, one at a time' },
];

/** The target on every workload but the small calls, as a multiple of the fastest peer. */
const PARITY = 0.95;

export interface Contender extends Entry {
  role: 'trunkline' | 'floor' | 'peer';
  /** The least multiple of the fastest peer that it should reach. */
  target?: number;
}

export type Standing = Contender & Figures;

interface Contest {
  transport: TransportName;
  peers: string[];
  floor?: string;
  /** On small calls. */
  target: number;
  /** The stacks that are also raced with batching on, on small calls. */
  batching?: string[];
  batchedTarget?: number;
}

const OVER_STREAMS = ['json-rpc-2.0', 'birpc', 'vscode-jsonrpc'];

export const CONTESTS: Contest[] = [
  { transport: 'tcp', peers: [...OVER_STREAMS, 'grpc-js', 'nest'], floor: 'floor-lines', target: 5.4 },
  { transport: 'process', peers: [...OVER_STREAMS, 'piscina', 'tinypool'], floor: 'floor-lines', target: 4.95 },
  {
    transport: 'http',
    peers: ['jayson', 'orpc', 'trpc'],
    floor: 'floor-http',
    target: 1.44,
    batching: ['trunkline', 'orpc', 'trpc'],
  },
  { transport: 'websocket', peers: ['rpc-websockets', 'socket.io', 'capnweb'], floor: 'floor-websocket', target: 2.2 },
  {
    transport: 'amqp',
    peers: ['rabbitmq-client', 'nest'],
    floor: 'floor-amqp',
    target: 1.53,
    batching: ['trunkline', 'floor-amqp'],
    batchedTarget: 15,
  },
  { transport: 'xmlrpc', peers: ['xmlrpc'], target: 2 },
];

const LABELS: Record<string, string> = { trunkline: 'Trunkline', nest: 'Nest', orpc: 'oRPC', trpc: 'tRPC' };

export function roleOf(stack: string): Contender['role'] {
  if (stack === 'trunkline') return 'trunkline';
  return stack.startsWith('floor') ? 'floor' : 'peer';
}

export function labelOf(stack: string): string {
  return roleOf(stack) === 'floor' ? 'Bare loop' : (LABELS[stack] ?? stack);
}

export function contenders(contest: Contest, workload: WorkloadName): Contender[] {
  const { transport, peers, floor, target, batching = [], batchedTarget } = contest;
  const isSmall = workload === 'small';
  if (transport === 'xmlrpc' && !isSmall) return [];
  const entry = (stack: string, aim: number | undefined): Contender => ({
    transport,
    workload,
    stack,
    role: roleOf(stack),
    label: labelOf(stack),
    ...(stack === 'trunkline' && { target: aim }),
  });
  const plain = ['trunkline', ...peers, ...(floor ? [floor] : [])].map((stack) =>
    entry(stack, isSmall ? target : PARITY),
  );
  const batched = (isSmall ? batching : []).map((stack) => ({
    ...entry(stack, batchedTarget),
    label: `${labelOf(stack)}, batched`,
    variant: { batched: true },
  }));
  return [...plain, ...batched];
}

/** The fastest peer in a standing's race, if one ran. A peer that batches is a rival only of a stack that does. */
export function fastestPeer(standing: Standing, all: readonly Standing[]): Standing | undefined {
  return sameRace(standing, all)
    .filter((each) => each.role === 'peer' && (standing.variant?.batched || !each.variant?.batched))
    .toSorted((a, b) => b.rate - a.rate)[0];
}

export function lead(standing: Standing, all: readonly Standing[]): number | undefined {
  const peer = fastestPeer(standing, all);
  return peer && standing.rate / peer.rate;
}

/** Trunkline's share of the bare loop that sends calls in the same way, if that ran. */
export function shareOfFloor(standing: Standing, all: readonly Standing[]): number | undefined {
  const floor = sameRace(standing, all).find(
    (each) => each.role === 'floor' && each.variant?.batched === standing.variant?.batched,
  );
  return floor && standing.role === 'trunkline' ? standing.rate / floor.rate : undefined;
}

function sameRace({ transport, workload }: Standing, all: readonly Standing[]): Standing[] {
  return all.filter((each) => each.transport === transport && each.workload === workload);
}
