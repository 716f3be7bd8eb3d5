/**
 * Throws if an option is one slip away from one of `names`, since to ignore `midleware` would drop authentication.
 * Other unknown names pass: one object serves several layers, and each knows only its own.
 */
export function refuseTypos(options: object, names: string): void {
  const known = names.split(' ');
  for (const given of Object.keys(options).filter((key) => !known.includes(key))) {
    const meant = known.find((name) => isSlip(given.toLowerCase(), name.toLowerCase()));
    if (meant) throw new TypeError(`Unknown option "${given}". Did you mean "${meant}"?`);
  }
}

/** Whether one letter was added, dropped or changed, or two were swapped. */
function isSlip(given: string, name: string): boolean {
  let at = 0;
  while (at < given.length && given[at] === name[at]) at++;
  const [a, b] = [given.slice(at), name.slice(at)];
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || a === `${b[1]}${b[0]}${b.slice(2)}`;
}
