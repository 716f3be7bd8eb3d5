/** That one node must come after `on`. */
export interface Dependency<Node> {
  on: Node;
  /** Whether it may be given up to break a cycle. */
  optional: boolean;
}

/**
 * Sorts nodes into waves, each of which depends only on earlier ones. Dependencies on other nodes are ignored.
 * A cycle loses one optional dependency; if it has none, `impossible` gives the error.
 */
export function inWaves<Node>(
  nodes: readonly Node[],
  dependenciesOf: (node: Node) => Dependency<Node>[],
  impossible: (cycle: Node[]) => Error,
): Node[][] {
  const waiting = new Map(nodes.map((node) => [node, dependenciesOf(node)]));
  const unmet = (node: Node): Dependency<Node> | undefined => waiting.get(node)?.find(({ on }) => waiting.has(on));

  // Every waiting node has an unmet dependency, so following them must lead into a cycle.
  const breakCycles = (): void => {
    const visited = new Set<Node>();
    for (const start of waiting.keys()) {
      const trail: { node: Node; next: Dependency<Node> }[] = [];
      let node = start;
      for (let next = unmet(node); next && !visited.has(node); next = unmet(node)) {
        visited.add(node);
        trail.push({ node, next });
        node = next.on;
      }
      const from = trail.findIndex((step) => step.node === node);
      if (from < 0) continue;
      const cycle = trail.slice(from);
      const weak = cycle.find(({ next }) => next.optional);
      if (!weak) throw impossible(cycle.map((step) => step.node));
      waiting.set(weak.node, waiting.get(weak.node)?.filter((each) => each !== weak.next) ?? []);
    }
  };

  const waves: Node[][] = [];
  while (waiting.size > 0) {
    const ready = [...waiting.keys()].filter((node) => !unmet(node));
    for (const node of ready) waiting.delete(node);
    if (ready.length > 0) waves.push(ready);
    else breakCycles();
  }
  return waves;
}
