/**
 * Gathers the inputs of one turn of the event loop, and hands them to `run` together. `run` gives a promise for each
 * and does not throw. Inputs with the same `key` share one place.
 */
export function perTick<Input, Output>(
  run: (inputs: Input[]) => Promise<Output>[],
): (input: Input, key?: string) => Promise<Output | undefined> {
  let turn:
    | { inputs: Input[]; places: Map<string | undefined, number>; outputs: Promise<Promise<Output>[]> }
    | undefined;
  return async (input, key) => {
    if (!turn) {
      const inputs: Input[] = [];
      const outputs = new Promise((resolve) => setImmediate(resolve)).then(() => {
        turn = undefined;
        return run(inputs);
      });
      turn = { inputs, places: new Map(), outputs };
    }
    const place = turn.places.get(key) ?? turn.inputs.push(input) - 1;
    if (key !== undefined) turn.places.set(key, place);
    return (await turn.outputs)[place];
  };
}
