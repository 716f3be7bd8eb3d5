export interface Note {
  serial: number;
  text: string;
}

/** The work behind every stack. */
export const methods = {
  add: ([a, b]: [number, number]): number => a + b,
  echo: ([note]: [Note]): Note => note,
};

/** Runs a method by name, trusting the caller. */
export function invoke(method: string, params: [number, number] & [Note]): unknown {
  return method === 'add' ? methods.add(params) : methods.echo(params);
}
