import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const BACKSLASH_ADVICE =
  'In double quotes a backslash starts an escape, so put a Windows path in single quotes, or none.';

/**
 * A path from a user's file, which starts from `folder`, with Windows's backslashes as slashes. Elsewhere a backslash
 * may be part of a name, so a path that exists as it is written stays so.
 */
export function portablePath(written: string, folder: string): string {
  if (/\p{Cc}/u.test(written)) {
    throw new Error(`The path ${JSON.stringify(written)} holds a control character. ${BACKSLASH_ADVICE}`);
  }
  return existsSync(resolve(folder, written)) ? written : written.replaceAll('\\', '/');
}
