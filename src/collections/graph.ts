/**
 * The strongly connected components of the graph under `roots`, each after all that it reaches
 * (Tarjan 1972, on a stack of its own).
 */
export function components<Node>(
  roots: Iterable<Node>,
  successors: (node: Node) => readonly Node[],
): Node[][] {
  const found: Node[][] = [];
  const open: Node[] = [];
  // A node's place in `open`, and Infinity once its component is found.
  const index = new Map<Node, number>();
  const path: { edges: readonly Node[]; next: number; own: number; low: number }[] = [];
  const enter = (node: Node): void => {
    index.set(node, open.length);
    path.push({ edges: successors(node), next: 0, own: open.length, low: open.length });
    open.push(node);
  };

  for (const root of roots) {
    if (!index.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      if (top.next < top.edges.length) {
        const node = top.edges[top.next++];
        const seen = index.get(node);
        if (seen === undefined) enter(node);
        else top.low = Math.min(top.low, seen);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, top.low);
      if (top.low < top.own) continue;
      const component = open.splice(top.own);
      for (const node of component) index.set(node, Infinity);
      found.push(component);
    }
  }
  return found;
}

/** The roots and all that they lead to, nearest first. */
export function reachable<Node>(
  roots: Iterable<Node>,
  successors: (node: Node) => Iterable<Node>,
): Set<Node> {
  const reached = new Set(roots);
  for (const node of reached) for (const next of successors(node)) reached.add(next);
  return reached;
}

/** Adds a value to the list under a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
