let time = 0;

/** A number above all that it gave before. Reads and writes are stamped with it, to tell which of two came first. */
export function now(): number {
  return ++time;
}
