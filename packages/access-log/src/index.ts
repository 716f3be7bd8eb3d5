export { type AccessLogger, AccessLogHandler, type AccessLogOptions } from './access-log-handler.ts';
export type { AccessLogEntry } from './entry.ts';
