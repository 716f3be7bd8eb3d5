import { application, features, values } from './features.ts';
import { idle, memory, sizes, stream, subscriptions } from './memory.ts';
import { goodput } from './overload.ts';
import { connections, flood, latency, workers } from './scale.ts';
import { browser, startup } from './start.ts';

/** The parts other than the races of each transport, by the name of their place in the page. */
export const extras = {
  application,
  features,
  values,
  latency,
  connections,
  flood,
  workers,
  goodput,
  memory,
  idle,
  subscriptions,
  sizes,
  stream,
  startup,
  browser,
};

export type ExtraName = keyof typeof extras;
