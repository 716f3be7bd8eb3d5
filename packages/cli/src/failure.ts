import { ErrorCode, messageOf, RpcError, TransportError } from '@trunkline/core';
import { exactJson } from './exact-json.ts';

/** The command's exit codes beside 0. Where a batch has several sorts of failure, the highest wins. */
export const ExitCode = { Rpc: 1, Usage: 2, Transport: 3 } as const;

/** A server that could not start listening. */
export class ListenError extends Error {}

const ADVICE: Record<string, string> = {
  [ErrorCode.MethodNotFound]: 'List the methods with: trunkline describe <url or module>',
  [ErrorCode.Unauthorised]: 'Give a token with --token, or in TRUNKLINE_TOKEN.',
  TIMEOUT: 'Allow longer with --timeout <ms>, or 0 for no limit.',
};

export function exitCodeOf(error: unknown): number {
  if (error instanceof RpcError) return ExitCode.Rpc;
  return error instanceof TransportError || error instanceof ListenError ? ExitCode.Transport : ExitCode.Usage;
}

/** Says on stderr what went wrong and, where that is known, what to do. It never shows a stack trace. */
export function report(error: unknown): void {
  const lines = [error instanceof RpcError ? `error ${error.code}: ${error.message}` : `error: ${messageOf(error)}`];
  if (error instanceof RpcError && error.data !== undefined) lines.push(exactJson.stringify(error.data, 2));
  if (error instanceof RpcError || error instanceof TransportError) lines.push(ADVICE[error.code] ?? '');
  process.stderr.write(`${harmless(lines.join('\n').trimEnd())}\n`);
}

/** Text from a file or a server, with its control characters spelled out so that they cannot steer a terminal. */
export function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Why a file cannot be read, without Node's name for the system call. */
export function unreadable(path: string, cause: unknown): unknown {
  if (!(cause instanceof Error && 'syscall' in cause)) return cause;
  const why = /^\w+: ([^,]+)/.exec(cause.message)?.[1] ?? cause.message;
  return new Error(`Cannot read ${path}: ${why}. Check the path.`, { cause });
}
