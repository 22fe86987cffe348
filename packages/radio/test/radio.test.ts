import { parseProblem } from "@rateflow/model";
import { expect, it } from "vitest";
import { oqpskBitErrors } from "../src/frames.ts";
import { parseRadio, radioNetwork, radioRange, radios } from "../src/index.ts";

const { cc2420, sx1276 } = radios;
const line = (...xs) => xs.map((x, at) => ({ id: `n${at}`, x, y: 0 }));
const linksOver = (radio, metres) =>
  radioNetwork(radio, line(0, metres)).links.filter(({ from }) => from === "n0");
const steady = { atOneMetre: 55, exponent: 2 };
const lora = (factor, more = {}) => ({
  ...sx1276,
  modulation: { kind: "lora", kilohertz: 125, spreadingFactors: [{ factor, sensitivity: -122 }] },
  ...more,
});
const scattered = Array.from({ length: 40 }, (_, at) => ({
  id: `n${at}`,
  x: (at * 61.8) % 130,
  y: (at * 41.4) % 110,
}));

it("802.15.4 has the published bit error rate at 0 dB, and guesses with no signal", () => {
  expect(oqpskBitErrors(1)).toBeCloseTo(1.615e-4, 7);
  expect(oqpskBitErrors(0)).toBeCloseTo(0.5, 12);
});

it.each([
  [7, 56.576],
  [12, 1318.912],
])("20 bytes at SF%i take the published %f ms", (factor, milliseconds) => {
  const [link] = linksOver(lora(factor, { frame: { payloadBytes: 7, overheadBytes: 13 } }), 10);
  expect((1000 * link.airtime * link.payload) / milliseconds).toBeCloseTo(1, 5);
  expect(link.payload).toBe(56);
});

it("energy per payload bit counts the frame's overhead", () => {
  const [link] = linksOver(cc2420, 70);
  const seconds = 133 / 116 / 250_000;
  expect(link.mode).toBe("0 dBm");
  expect(link.transmit / seconds).toBeCloseTo(0.05742, 6);
  expect(link.receive / seconds).toBeCloseTo(0.062, 6);
  expect(link.cost / seconds).toBeCloseTo(0.11942, 6);
});

it("delivery at the sensitivity is what data sheets mean by it", () => {
  const at = (modulation) =>
    linksOver(
      {
        ...cc2420,
        modulation,
        transmit: [cc2420.transmit[0]],
        frame: { payloadBytes: 9, overheadBytes: 17 },
        pathLoss: steady,
      },
      100,
    )[0].delivery;
  expect(at({ kind: "802.15.4", sensitivity: -95 })).toBeCloseTo(0.99, 6);
  expect(at({ kind: "fsk", bitsPerSecond: 50_000, sensitivity: -95 })).toBeCloseTo(0.999 ** 208, 6);
});

it("LoRa's delivery and range follow the normal distribution", () => {
  // The margin is 80 dB at 1 m, and 0 at 10 km.
  const radio = lora(7, { transmit: [sx1276.transmit[0]], pathLoss: { ...steady, shadowing: 10 } });
  for (const [metres, share] of [
    [1000, 0.97725],
    [10 ** 3.5, 0.84134],
    [10_000, 0.5],
    [10 ** 4.5, 0.15866],
  ])
    expect(linksOver(radio, metres)[0].delivery).toBeCloseTo(share, 4);
  expect(Math.log10(radioRange(radio))).toBeCloseTo(4 + 1.28155 / 2, 4);
  expect(linksOver(radio, 1.001 * radioRange(radio))).toEqual([]);
});

it.each([0, 300, 2000, 6000, 15_000])("at %i m, no mode that is left out beats those kept", (metres) => {
  const perBit = ({ transmit, receive, airtime, delivery }) =>
    [transmit, receive, airtime].map((value) => value / delivery);
  const all = sx1276.modulation.spreadingFactors.flatMap((factor) =>
    sx1276.transmit.flatMap((level) =>
      linksOver(
        { ...sx1276, transmit: [level], modulation: { ...sx1276.modulation, spreadingFactors: [factor] } },
        metres,
      ),
    ),
  );
  const kept = linksOver(sx1276, metres);
  const beats = (a, b, slack) => perBit(a).every((value, at) => value <= slack * perBit(b)[at]);
  expect(kept.length).toBeGreaterThan(0);
  expect(all.filter((link) => !kept.some((other) => beats(other, link, 1.0201)))).toEqual([]);
  expect(kept.filter((link) => kept.some((other) => other !== link && beats(other, link, 1)))).toEqual([]);
});

it("links join exactly the pairs within range", () => {
  const range = radioRange(cc2420);
  const pairs = scattered.flatMap((a) =>
    scattered.filter((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) <= range).map((b) => a.id + b.id),
  );
  expect([...new Set(radioNetwork(cc2420, scattered).links.map(({ from, to }) => from + to))]).toEqual(pairs);
});

it.each([[[]], [["n0"]], [["n0", "n7", "n9", "n20", "n33"]]])(
  "broadcasts towards %j join the links, and every hearer pays",
  (terminals) => {
    const plain = radioNetwork(cc2420, scattered).links;
    const network = radioNetwork(cc2420, scattered, {
      broadcast: true,
      terminals,
      period: 30,
      dutyCycle: 0.01,
    });
    const { links, broadcasts, budgets } = parseProblem({
      format: "rateflow/2",
      nodes: scattered,
      sources: ["n1"],
      terminals: ["n0"],
      model: { kind: "gaussian", covariance: [[1]], step: 1 },
      ...network,
    });
    expect(links.slice(0, plain.length)).toEqual(plain);
    expect(broadcasts.length).toBeGreaterThan(20);
    for (const { links: members, cost, transmit } of broadcasts) {
      expect(members.length >= 2 && members.length <= 8).toBe(true);
      expect(members.reduce((sum, link) => sum + links[link].receive, transmit) / cost).toBeCloseTo(1, 4);
    }
    const senders = [
      ...plain.map((link, at) => ({ use: { link: at, weight: link.airtime }, members: [link] })),
      ...broadcasts.map((broadcast, at) => ({
        use: { broadcast: at, weight: broadcast.airtime },
        members: broadcast.links.map((link) => links[link]),
      })),
    ];
    const usesAt = (end) =>
      senders.filter(({ members }) => members.some((link) => link[end] === "n5")).map(({ use }) => use);
    expect(budgets.filter(({ id }) => id.endsWith(":n5"))).toMatchObject([
      { id: "airtime:n5", limit: 30, uses: [...usesAt("from"), ...usesAt("to")] },
      { id: "duty-cycle:n5", limit: 0.3, uses: usesAt("from") },
    ]);
  },
);

it("every preset is a valid file", () => {
  for (const radio of Object.values(radios))
    expect(parseRadio(`\uFEFF${JSON.stringify(radio)}`)).toEqual(radio);
});

it.each([
  [{ format: "rateflow-radio/2", more: 1 }, /^format: .*newer/],
  [{ recieve: {}, receive: undefined }, /^unknown field "recieve"; the fields here are .*receive/],
  [{ pathLoss: undefined }, /^pathLoss: is missing/],
  [{ transmit: [] }, /^transmit: must not be empty/],
  [{ receive: { milliamps: 5 } }, /^voltage: is missing, and receive is a current/],
  [{ transmit: [{ dBm: 0 }] }, /^transmit\[0\]: expected either/],
  [{ transmit: [cc2420.transmit[0], cc2420.transmit[0]] }, /^transmit\[1\].dBm: 0 is given twice/],
  [
    { modulation: { kind: "802.15.4", sensitivity: 95 } },
    /^modulation.sensitivity: expected a number of dBm .* found 95/,
  ],
  [{ frame: { payloadBytes: 1.5, overheadBytes: 0 } }, /^frame.payloadBytes: expected a whole number/],
  [{ frame: { payloadBytes: 127, overheadBytes: 17 } }, /^frame: .* at most 133/],
])("refuses radio %#", (change, message) => {
  expect(() => parseRadio({ ...cc2420, ...change })).toThrow(message);
});

it.each([
  [line(0, 1), { dutyCycle: 0.01 }, "dutyCycle: needs a period"],
  [line(0, 1), { period: 0 }, "period: expected a positive"],
  [line(0, 1), { terminals: ["x"] }, 'terminals[0]: unknown node "x"'],
  [[{ id: "a" }], {}, 'node "a": a radio needs its position'],
  [[...line(0), ...line(1)], {}, 'node "n0": is given twice'],
])("refuses network %#", (nodes, options, message) => {
  expect(() => radioNetwork(cc2420, nodes, options)).toThrow(message);
});

it("the SX1276 has its data sheet's sensitivities at 125 kHz", () => {
  expect(sx1276.modulation.spreadingFactors.map(({ sensitivity }) => sensitivity)).toEqual([
    -123, -126, -129, -132, -133, -136,
  ]);
});
