import { type Attributes, type BatchObservableCallback, type MeterProvider, metrics } from '@opentelemetry/api';
import { checkOptions, type Server, type ServerStats } from '@trunkline/core';

/** What `serverMetrics` takes. */
export interface ServerMetricsOptions {
  /** Tell one of a process's servers from another. Default: none. */
  attributes?: Attributes | undefined;
  /** Default: the global one, which must be registered first. */
  meterProvider?: MeterProvider | undefined;
}

const LEVELS = [
  ['running', 'running', '{call}', 'Handlers that have not ended.'],
  ['waiting', 'waiting', '{call}', 'Calls that have arrived and not started.'],
  ['streams', 'streams', '{stream}', 'Open streams and subscriptions.'],
  ['heldBytes', 'held', 'By', 'Memory that requests and unsent replies hold.'],
] as const;
const TOTALS = [
  ['refused', 'refused', '{call}', 'Calls and connections that were refused.'],
  ['dropped', 'dropped', '{connection}', 'Callers that were cut off for stalling or for not reading.'],
] as const;

/** Reports a server's `stats` as the metrics `trunkline.server.*`, until it has closed. */
export function serverMetrics(server: Server, options: ServerMetricsOptions = {}): void {
  checkOptions('serverMetrics()', options, { attributes: true, meterProvider: true });
  const meter = (options.meterProvider ?? metrics).getMeter('trunkline');
  const instruments = [
    ...LEVELS.map(([stat, name, unit, description]) => ({
      stat,
      instrument: meter.createObservableUpDownCounter(`trunkline.server.${name}`, { unit, description }),
    })),
    ...TOTALS.map(([stat, name, unit, description]) => ({
      stat,
      instrument: meter.createObservableCounter(`trunkline.server.${name}`, { unit, description }),
    })),
  ];
  const observables = instruments.map(({ instrument }) => instrument);
  const report: BatchObservableCallback = (result) => {
    const stats: ServerStats = server.stats;
    for (const { stat, instrument } of instruments) result.observe(instrument, stats[stat], options.attributes);
  };
  meter.addBatchObservableCallback(report, observables);
  server.once('closing', () => server.close().finally(() => meter.removeBatchObservableCallback(report, observables)));
}
