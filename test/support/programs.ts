import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of `names` that is on the PATH. */
export function findProgram(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** For `describe.skipIf`: whether something is missing. It says how to get it, and with CI=true it fails instead. */
export function missing(found, howToGetIt) {
  if (found) return false;
  if (process.env.CI === 'true') throw new Error(howToGetIt);
  console.warn(`Skipping tests. ${howToGetIt}`);
  return true;
}

/** `missing` for a program on the PATH that a Debian package provides. */
export function lacks(program, debianPackage = program) {
  return missing(findProgram(program), `${program} is not installed: apt-get install ${debianPackage}`);
}
