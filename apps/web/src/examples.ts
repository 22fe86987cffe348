import type { Texts } from "./options/table.ts";
import type { Project } from "./project/project.ts";
import { Client } from "./solver/client.ts";
import type { Files, Input } from "./solver/messages.ts";

const texts = import.meta.glob<string>("../../../examples/*.{csv,json,yaml}", {
  query: "?raw",
  import: "default",
});

const fileOf = async (name: string): Promise<File> =>
  new File([await texts[`../../../examples/${name}`]()], name);

type Maker = (client: Client) => Promise<Project | undefined>;

const imported =
  (nodes: string, readings: string, options: Texts): Maker =>
  async (client) => {
    const files: Files = {
      nodes: [await fileOf(nodes)],
      readings: [await fileOf(readings)],
      radio: [],
      links: [],
    };
    return (await client.run("import", { files, texts: options }))?.project;
  };

const opened =
  (...names: string[]): Maker =>
  async (client) =>
    client.run("open", { files: await Promise.all(names.map(fileOf)) });

const generated =
  (options: Input<"generate">): Maker =>
  (client) =>
    client.run("generate", options);

const makers: Record<string, Maker> = {
  "LoRa stations in a valley": opened(
    "valley.yaml",
    "valley-nodes.csv",
    "valley-readings.csv",
    "valley-later.csv",
    "valley-radio.json",
  ),
  "Thermometers in an orchard": imported("orchard-nodes.csv", "orchard-readings.csv", {
    terminals: "gate, barn",
    radius: "62",
    capacity: "22",
    cost: "distance",
    step: "0.2",
  }),
  "A mesh on coin cells": generated({
    experiment: "lossless-lifetime",
    radio: "cc2420",
    nodes: 40,
    sources: 30,
    terminals: 1,
    period: "1s",
    battery: "220mAh",
    voltage: 3,
    idle: "10uA",
    mains: true,
  }),
  "The butterfly": opened("butterfly.json"),
  "The paper: Slepian-Wolf": generated({ experiment: "slepian-wolf" }),
  "The paper: CEO": generated({ experiment: "ceo" }),
};

export const exampleNames: readonly string[] = Object.keys(makers);

const client = new Client();

/** `undefined` if another was asked for meanwhile. */
export async function example(name: string): Promise<Project | undefined> {
  const project = await makers[name](client);
  return project && { ...project, problem: { ...project.problem, name } };
}
