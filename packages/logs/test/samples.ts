import { seededRandom } from "@rateflow/graph";
import { noteText } from "@rateflow/model/notes";
import { IdMatcher } from "@rateflow/tables";
import { openLog } from "../src/index.ts";

/** A log's samples as `[time, { id: value }]`. `files` is one file's content, or contents by name. */
export async function readLog(files, options = {}, ids = ["a", "b", "c"]) {
  const named = files.constructor === Object ? files : { "log.csv": files };
  const notes = [];
  const note = (given) => notes.push(noteText(given));
  const log = await openLog(
    Object.entries(named).map(([name, data]) => ({ name, data })),
    new IdMatcher(ids, note),
    { symbolic: false, average: true, onNote: note, ...options },
  );
  const gather = async () => {
    const { samples } = await log.gather(() => ({
      samples: [],
      add(sensors, values, time) {
        this.samples.push([
          time,
          Object.fromEntries(sensors.map((sensor, at) => [ids[log.nodes[sensor]], values[at]])),
        ]);
      },
    }));
    return samples;
  };
  const samples = await gather();
  const warnings = notes.filter((sentence) => sentence.startsWith("Warning")).join("\n");
  return { samples, notes, warnings, dated: log.timeKind === "date", gather };
}

export const at = (text) => Date.parse(`${text}Z`);

export const csv = (rows, delimiter = ",") => rows.map((cells) => `${cells.join(delimiter)}\n`).join("");

export function normals(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
