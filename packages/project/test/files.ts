import { buildProject } from "../src/index.ts";

export const format = "rateflow-project/1";

const log = Array.from(
  { length: 40 },
  (_, row) => `${new Date(row * 60_000).toJSON()},${Math.sin(row)},${Math.sin(row) + Math.cos(3 * row)}`,
);

export const files = {
  "nodes.csv": "id,lat,lon\n007,46.2,7.3\na,46.21,7.31\nb,46.19,7.33",
  "feet.csv": "id,x,y\n007,0,0\na,100,0\nb,0,150",
  "links.csv": "from,to,cost\na,007,2\nb,a,3",
  "log.csv": `time,a,b\n${log.join("\n")}`,
};

export const openerOf = (own) => async (name) => [{ name, data: own[name] }];
export const open = openerOf(files);
export const built = async (project, onNote) =>
  (await buildProject({ format, ...project }, { open, onNote })).problem;

export const lora = {
  format,
  nodes: "nodes.csv",
  readings: "log.csv",
  terminals: ["007"],
  step: 0.1,
  radio: "sx1276",
  battery: "1Ah",
  voltage: "3V",
  idle: "10uA",
};
