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
  streamMiB: number;
  profiles: string | undefined;
  write: boolean;
}
