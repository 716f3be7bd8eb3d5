/** A caller can invent names without end, so only this many are kept, and only short ones. */
const MOST = { names: 2000, length: 64 };

/** Keeps what `work` gave for each name. The same few come in every call, and patterns cost more than the rest of a line. */
export function remembering<Answer>(work: (name: string) => Answer): (name: string) => Answer {
  const answers = new Map<string, Answer>();
  return (name) => {
    const known = answers.get(name);
    if (known !== undefined) return known;
    const answer = work(name);
    if (answers.size >= MOST.names) answers.clear();
    if (name.length <= MOST.length) answers.set(name, answer);
    return answer;
  };
}
