import { expect, it } from "vitest";
import * as z from "zod";
import { draftProject, formatProject, parseProject, withFields } from "../src/index.ts";
import { projectSchema } from "../src/schema.ts";
import { built, files, format, lora, openerOf } from "./files.ts";

const head = `format: ${format}\n`;

it("ids stay as they are typed", () => {
  const text = `${head}terminals: [007, 1e3, no, true]\nmissing: [-999.0]\nedits:\n  nodes: [{id: 0x10, x: 0x10, label: null}]`;
  expect(parseProject(text)).toEqual({
    format,
    terminals: ["007", "1e3", "no", "true"],
    missing: ["-999.0"],
    edits: { nodes: [{ id: "0x10", x: 16, label: null }] },
  });
});

it.each([
  [`${head}\nbatery: 1`, 'line 3: unknown field "batery"; did you mean "battery"?'],
  [`${head}step: -1`, "line 2, step: must be positive, found -1"],
  [
    `${head}edits:\n  links:\n    - {from: a}\n    - {from: a, cost: much}`,
    "line 5, edits.links[1].cost: expected a finite number",
  ],
  [`${head}step: 1\nstep: 2`, "line 3: Map keys must be unique"],
  [`${head}nodes: [a`, "line 2: "],
  [`${head}nodes: *none`, "Unresolved alias"],
  [`${head}---\n${head}`, "a project is one YAML document"],
  ["format: rateflow-project/2", "upgrade Rateflow"],
  ["", "expected fields such as format"],
])("%j is refused at its place", (text, message) => {
  expect(() => parseProject(text)).toThrow(message);
});

it("any line ending and UTF-16 read alike", () => {
  const text = `${head}step: 2\n`;
  for (const variant of [
    text.replaceAll("\n", "\r"),
    text.replaceAll("\n", "\r\n"),
    Buffer.from(`\ufeff${text}`, "utf16le"),
  ])
    expect(parseProject(variant)).toEqual({ format, step: 2 });
});

it("any text survives being written, and an update keeps the comments", () => {
  const project = {
    ...lora,
    name: "a: b # c\n- d",
    sources: ["1", "null", " x", "é\u2028"],
    delimiter: "\t",
    frames: { wait: "2h" },
  };
  const text = formatProject(project, {
    examples: { edits: { nodes: [{ id: "x" }] } },
    remarks: { step: ["one\nstep: 9"] },
  });
  expect(parseProject(text)).toEqual(project);
  const changed = formatProject({ ...project, step: 2, idle: undefined }, { previous: `# Mine\n${text}` });
  expect(parseProject(changed)).toEqual({ ...project, step: 2, idle: undefined });
  expect(changed).toMatch(/^# Mine\n.*step: 2 # readings come back/s);
});

it("an override replaces the other ways to say the same, and is no longer a guess", () => {
  const project = withFields(
    { ...lora, pathLoss: 3, assumed: ["terminals", "step"] },
    { radius: 2, gateways: ["a"], bin: undefined },
  );
  const { radio: _, terminals: __, ...rest } = lora;
  expect(project).toEqual({ ...rest, radius: 2, gateways: ["a"], assumed: ["step"] });
});

it("a project has its log's period, so a current is an energy per sample", async () => {
  const { period, nodes } = await built(lora);
  expect([period, nodes[1].idle, nodes[1].battery]).toEqual(
    [60, 60 * 3 * 10e-6, 10_800].map((value) => expect.closeTo(value, 12)),
  );
});

it("a draft lists all that is to be settled at once, and guesses nothing that could misread a file", async () => {
  const rows = ["a", "b"].flatMap((id, lag) =>
    Array.from(
      { length: 50 },
      (_, row) => `01/02/2024 10:${10 + row}:${10 + 20 * lag},${id},${Math.sin(row + lag)},${row % 7}`,
    ),
  );
  const open = openerOf({ ...files, "log.csv": `time,sensor,temperature,humidity\n${rows.join("\n")}` });
  const given = { format, nodes: "nodes.csv", readings: "log.csv", battery: "1Ah" };
  const { project, questions, examples, problem } = await draftProject(given, open);
  expect(questions.map(({ option }) => option)).toEqual(
    expect.arrayContaining(["voltage", "radius", "valueColumn", "dateOrder", "bin", "terminals", "step"]),
  );
  expect(project).toMatchObject({
    terminals: ["007"],
    assumed: expect.arrayContaining(["bin", "voltage", "terminals"]),
  });
  expect([project.valueColumn, examples.valueColumn, problem.sources]).toEqual([
    undefined,
    "temperature",
    ["a", "b"],
  ]);
});

// `npx vitest run -u` rewrites the file.
it("the published schema is current", async () => {
  const published = { title: "Rateflow project", ...z.toJSONSchema(projectSchema, { io: "input" }) };
  await expect(`${JSON.stringify(published, null, 2)}\n`).toMatchFileSnapshot("../schema.json");
});
