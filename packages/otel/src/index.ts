export { type ClientTracingOptions, clientTracing, serverTracing, type TracingOptions } from './tracing.ts';
