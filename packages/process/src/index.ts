export { ChildProcessClient, type ChildProcessClientOptions } from './child-process-client.ts';
export type { Command } from './launch.ts';
export { StdioServer, type StdioServerOptions } from './stdio-server.ts';
export { WorkerExitError } from './worker.ts';
