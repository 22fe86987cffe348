// Runs contenders side by side: each is warmed up, and then they take turns, so that noise hits all alike.
import { fork } from "node:child_process";
import { duration, median, short, table } from "./measure.js";

/** Milliseconds of warm-up, which a tiny problem needs many runs to fill. */
const WARM_UP = 3000;

const ended = ({ status }) => status === "optimal" || status === "infeasible";

function openLane(name) {
  const child = fork(new URL("lane.js", import.meta.url), { serialization: "advanced" });
  const run = (setup = {}) =>
    new Promise((resolve) => {
      child.removeAllListeners("exit").once("exit", () => resolve({ status: "crashed" }));
      child.once("message", resolve).send(setup);
    });
  return { name, run, times: [], close: () => child.kill() };
}

/** The first contender is the one that the others are measured against, and gives the floor its rates. */
async function race(problem, { entrants, runs, timeLimit }) {
  const lanes = [];
  for (const { name, checkout } of entrants) {
    if (name === "floor" && lanes[0].last.status !== "optimal") continue;
    const lane = openLane(checkout ? `other ${name}` : name);
    lane.last = await lane.run({ name, checkout, problem, timeLimit, plan: lanes[0]?.last.plan });
    // A run this long is warm for nearly all of its time, and too long to repeat.
    if (lane.last.ms > 20_000) lane.times.push(lane.last.ms);
    for (let spent = lane.last.ms; ended(lane.last) && spent < WARM_UP; spent += lane.last.ms + 1)
      lane.last = await lane.run();
    lanes.push(lane);
  }
  for (let turn = 0; turn < runs; turn++) {
    for (const lane of lanes.filter(({ last }) => ended(last) && last.ms <= 20_000)) {
      lane.last = await lane.run();
      lane.times.push(lane.last.ms);
    }
  }
  for (const lane of lanes) lane.close();
  return lanes.filter(({ last }) => last.status !== "not applicable");
}

export async function raceAll(cases, settings) {
  const first = settings.entrants[0].name;
  const row = table("case", "contender", "median", "÷ floor", `÷ ${first}`, "peak MB");
  for (const [title, makeProblem] of cases) {
    const lanes = await race(makeProblem(), settings);
    const timeOf = (name) =>
      median(lanes.find((lane) => lane.name === name && ended(lane.last))?.times ?? []);
    for (const { name, last, times } of lanes) {
      const ratios = ["floor", first].map((base) =>
        ended(last) && timeOf(base) ? short(median(times) / timeOf(base)) : "",
      );
      const outcome = ended(last)
        ? duration(median(times))
        : `stopped by ${last.stoppedBy ?? last.status}${last.plan?.gap ? ` at ${last.plan.gap.toExponential(1)}` : ""}`;
      row(title, name, outcome, ...ratios, last.megabytes?.toFixed(0) ?? "");
    }
  }
}
