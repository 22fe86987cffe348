/** Σ 4^−rate ≤ limit, whose cheapest point is by reverse water-filling. */
export const sumDistortion = (size, limit) => ({
  size,
  contains: (rates) => rates.reduce((sum, rate) => sum + 4 ** -rate, 0) <= limit,
  cheapest(prices) {
    const sorted = prices.toSorted();
    let [total, level] = [0, 0];
    for (const [at, price] of sorted.entries()) {
      total += price;
      const left = limit - (size - 1 - at);
      if (left > 0 && (left / total) * price <= 1) level = left / total;
    }
    return prices.map((price) => Math.max(0, -Math.log2(level * price) / 2));
  },
});

export const star = (links, more) => ({
  format: "rateflow/1",
  nodes: ["a", "b", "t"].map((id) => ({ id })),
  links: links.map((fields, i) => ({ from: "ab"[i], to: "t", ...fields })),
  sources: ["a", "b"],
  terminals: ["t"],
  ...more,
});
