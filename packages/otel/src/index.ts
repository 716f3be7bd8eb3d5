export { type ServerMetricsOptions, serverMetrics } from './server-metrics.ts';
export { type ClientTracingOptions, clientTracing, serverTracing, type TracingOptions } from './tracing.ts';
