import type { Entry, Figures } from './race.ts';
import type { TransportName, Variant } from './stack.ts';
import type { WorkloadName } from './workloads.ts';

export const TRANSPORTS: Record<TransportName, string> = {
  tcp: 'TCP',
  process: 'Child process',
  http: 'HTTP',
  amqp: 'AMQP',
  websocket: 'WebSocket',
  xmlrpc: 'XML-RPC',
};

export const WORKLOADS: readonly WorkloadName[] = ['small', 'serial', '1kb', '3mib', 'escaped'];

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
  /** On small calls with `autoBatch`. */
  packedTarget?: number;
}

export const CONTESTS: Contest[] = [
  { transport: 'tcp', peers: ['json-rpc-2.0', 'birpc', 'vscode-jsonrpc', 'grpc-js'], floor: 'floor-lines', target: 4 },
  { transport: 'process', peers: ['json-rpc-2.0', 'birpc', 'vscode-jsonrpc'], floor: 'floor-lines', target: 4 },
  { transport: 'http', peers: ['jayson'], floor: 'floor-http', target: 1.5, packedTarget: 15 },
  { transport: 'amqp', peers: ['rabbitmq-client'], floor: 'floor-amqp', target: 1.4, packedTarget: 15 },
  { transport: 'xmlrpc', peers: ['xmlrpc'], target: 2 },
];

export function contenders(
  { transport, peers, floor, target, packedTarget }: Contest,
  workload: WorkloadName,
): Contender[] {
  const isSmall = workload === 'small';
  if (transport === 'xmlrpc' && !isSmall) return [];
  const entry = (role: Contender['role'], stack: string, label: string, variant?: Variant): Contender => ({
    transport,
    workload,
    role,
    stack,
    label,
    variant,
  });
  const all: Contender[] = [{ ...entry('trunkline', 'trunkline', 'Trunkline'), target: isSmall ? target : PARITY }];
  if (isSmall && packedTarget) {
    all.push({ ...entry('trunkline', 'trunkline', 'Trunkline, autoBatch', 'packed'), target: packedTarget });
  }
  all.push(...peers.map((peer) => entry('peer', peer, peer)));
  if (floor) all.push(entry('floor', floor, 'Bare loop'));
  if (floor && isSmall && transport === 'amqp') all.push(entry('floor', floor, 'Bare loop, packed', 'packed'));
  return all;
}

/** A standing's multiple of the fastest peer in the same race, if a peer ran. */
export function lead(standing: Standing, all: readonly Standing[]): number | undefined {
  const peers = rivals(standing, all).filter((each) => each.role === 'peer');
  return peers.length > 0 ? standing.rate / Math.max(...peers.map((peer) => peer.rate)) : undefined;
}

/** Trunkline's share of the bare loop that sends calls in the same way, if that ran. */
export function shareOfFloor(standing: Standing, all: readonly Standing[]): number | undefined {
  const floor = rivals(standing, all).find((each) => each.role === 'floor' && each.variant === standing.variant);
  return floor && standing.role === 'trunkline' ? standing.rate / floor.rate : undefined;
}

function rivals({ transport, workload }: Standing, all: readonly Standing[]): Standing[] {
  return all.filter((each) => each.transport === transport && each.workload === workload);
}
