export { ChildProcessClient } from './child-process-client.ts';
export type { Command } from './launch.ts';
export type { ChildProcessClientOptions, RecycleOptions } from './pool-options.ts';
export { StdioServer, type StdioServerOptions } from './stdio-server.ts';
export { WorkerExitError } from './worker.ts';
