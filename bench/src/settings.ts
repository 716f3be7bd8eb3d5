import type { TransportName } from './stack.ts';
import type { WorkloadName } from './workloads.ts';

/** What to measure, and for how long. */
export interface Settings {
  transports: TransportName[];
  /** Names of peers, `trunkline` and `floor`. */
  stacks: string[];
  workloads: WorkloadName[];
  rounds: number;
  duration: number;
  warmUp: number;
  /** The milliseconds that an open-loop load lasts. */
  offer: number;
  streamMiB: number;
  /** The smaller crowd of clients with large requests. */
  clients: number;
  subscriptions: number;
  profiles: string | undefined;
  write: boolean;
}

/** Those of `wanted` that the settings include. */
export function chosen({ transports }: Settings, ...wanted: TransportName[]): TransportName[] {
  return wanted.filter((transport) => transports.includes(transport));
}

/** The chosen transports that carry JSON-RPC. */
export function carriers(settings: Settings): TransportName[] {
  return chosen(settings, 'tcp', 'process', 'http', 'websocket', 'amqp');
}
