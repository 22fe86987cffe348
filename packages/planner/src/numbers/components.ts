/**
 * The strong components of a graph, by Tarjan's algorithm. Each comes after all that its nodes list as `earlier`, and
 * otherwise they follow `order`.
 */
export function strongComponents(
  order: readonly number[],
  earlier: readonly (readonly number[])[],
): number[][] {
  const UNSEEN = -1;
  const DONE = order.length;
  const number = new Int32Array(order.length).fill(UNSEEN);
  const low = new Int32Array(order.length);
  const next = new Int32Array(order.length);
  const open: number[] = [];
  const components: number[][] = [];
  for (const root of order) {
    const path = number[root] === UNSEEN ? [root] : [];
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (number[node] === UNSEEN) number[node] = low[node] = open.push(node) - 1;
      if (next[node] < earlier[node].length) {
        const other = earlier[node][next[node]];
        if (number[other] === UNSEEN) path.push(other);
        else [low[node], next[node]] = [Math.min(low[node], low[other]), next[node] + 1];
        continue;
      }
      path.pop();
      if (low[node] < number[node]) continue;
      const component = open.splice(number[node]);
      for (const member of component) low[member] = DONE;
      components.push(component);
    }
  }
  return components;
}
