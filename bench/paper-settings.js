/** The method and the parameters of each experiment in the paper. */
export const paperSettings = {
  "slepian-wolf": {
    method: "subgradient",
    subgradient: { step: { kind: "power", a: 8, alpha: 0.8 }, burnIn: 50 },
  },
  ceo: { method: "subgradient", subgradient: { step: { kind: "harmonic", a: 10, b: 1, c: 1 }, burnIn: 100 } },
  lifetime: { method: "bundle" },
};
