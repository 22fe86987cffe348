import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError, type Note, phraseText } from "@rateflow/model/notes";
import { draftProject, type ProjectFile, withFields } from "@rateflow/project";
import { guessRoles } from "@rateflow/project/edits";
import type { Command } from "commander";
import { checkPaths, fileError, writeOutput } from "../files.ts";
import { addProjectFlags, type Fields, type ProjectFlags } from "../import-flags.ts";
import { filesIn, isTable } from "../input-files.ts";
import { PROJECT_NAME } from "../problems.ts";
import { openerOf, writeProject } from "../projects.ts";

/** What most projects need. Each is shown in a comment unless it is set. */
const EXAMPLES: Fields = {
  goal: "max-lifetime",
  radio: "sx1276",
  pathLoss: 2.7,
  dutyCycle: "1%",
  battery: "2500mAh",
  voltage: "3V",
  idle: "20uA",
  period: "10min",
  frames: { wait: "2h" },
};

export function define(command: Command): void {
  command
    .argument("[folder]", "with a list of nodes, and logs if there are any", ".")
    .option("--out <file>", `default: ${PROJECT_NAME} in that folder`);
  addProjectFlags(command).action(run);
}

async function run(
  folder: string,
  { out = join(folder, PROJECT_NAME), fields }: ProjectFlags & { out?: string },
): Promise<void> {
  if (out !== "-" && existsSync(out))
    throw new InputError(out, "it exists already; edit it, or name another with --out");
  const found = filesOf(folder, fields);
  checkPaths([], [out]);
  const predict = found.readings !== undefined && fields.model !== "discrete" && fields.model !== "ceo";
  const given = withFields(
    { format: "rateflow-project/1", name: basename(resolve(folder)), ...found, ...(predict && { predict }) },
    fields,
  );
  const { project, questions, examples, problem } = await draftProject(given, openerOf(given));

  const sorted = questions.toSorted(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  const textOf = ({ parts }: Note): string => phraseText(parts);
  const remarks: Record<string, string[]> = {};
  for (const note of sorted)
    remarks[note.option ?? "name"] = [
      ...(remarks[note.option ?? "name"] ?? []),
      `TO SETTLE: ${textOf(note)}`,
    ];
  writeProject(out, project, { examples: { ...EXAMPLES, ...examples }, remarks });
  if (out === "-") return;

  const files = Object.entries({
    nodes: project.nodes,
    links: project.links,
    readings: project.readings,
    radio: project.radio,
  });
  const lines = [
    `Wrote ${out}, with`,
    ...files.flatMap(([role, paths]) =>
      paths === undefined ? [] : `  ${role}: ${[paths].flat().join(", ")}`,
    ),
    sorted.length > 0 ? "\nStill to settle:" : "\nNothing is left to settle.",
    ...sorted.map(
      (note, at) =>
        `  ${at + 1}. ${note.option ?? "files"}${note.severity === "error" ? " (needed)" : ""}: ${textOf(note)}`,
    ),
    ...(problem ? [] : ["  The last that is needed stopped the reading, so more may follow."]),
    `\nThen: rateflow solve ${out === PROJECT_NAME ? "" : `${out} `}--report plan.html`,
  ];
  writeOutput("-", `${lines.join("\n")}\n`);
}

function headOf(path: string): string {
  try {
    const [descriptor, head] = [openSync(path, "r"), Buffer.alloc(4096)];
    const length = readSync(descriptor, head);
    closeSync(descriptor);
    return head.toString("utf8", 0, length);
  } catch (error) {
    throw fileError(path, "read", error);
  }
}

/** The folder's files by their roles, but for those that flags name. */
function filesOf(
  folder: string,
  fields: Fields,
): Pick<ProjectFile, "nodes" | "links" | "readings" | "radio"> {
  const named = [fields.nodes, fields.links, fields.readings, fields.radio]
    .flat()
    .flatMap((path) => (typeof path === "string" ? resolve(path) : []));
  const files = filesIn(folder)
    .filter(
      (name) =>
        (isTable(name) || /\.(json|geojson|graphml|gml|k7)$/i.test(name)) && !named.includes(resolve(name)),
    )
    .flatMap((name) => {
      const stats = statSync(name, { throwIfNoEntry: false });
      return stats?.isFile() ? { name, size: stats.size, head: headOf(name) } : [];
    })
    // Other JSON is a problem, a plan or the like.
    .filter(
      ({ name, head }) =>
        !/\.json$/i.test(name) || /"(rateflow-radio\/|FeatureCollection|directed")/.test(head),
    );
  const roles = guessRoles(
    files,
    files.map(({ head }) => head),
    fields.nodes !== undefined,
  );
  const [nodes, links, radio] = [roles.nodes, roles.links, roles.radio].map(([file]) => file?.name);
  if ((fields.nodes ?? nodes ?? links) === undefined)
    throw new InputError(folder, "found no list of nodes there; name it with --nodes");
  // A log that repeats each sensor's position gives the nodes too.
  const isLog = /^.*\b(time|date|datetime|timestamp)\b/i.test(roles.nodes[0]?.head ?? "");
  const carriers = roles.readings.filter(
    ({ head }) => head.split("\n")[0] === roles.nodes[0]?.head.split("\n")[0],
  );
  const isOnlyLog = isLog && carriers.length === roles.readings.length;
  const logs = [...(isOnlyLog ? roles.nodes : []), ...roles.readings].map(({ name }) => name).filter(isTable);
  // A folder that holds only logs stands for them, and for those that come later.
  const [first = folder] = logs.map((name) => dirname(name));
  const isFolder =
    logs.length > 1 && resolve(first) !== resolve(folder) && logs.every((name) => dirname(name) === first);
  const readings = fields.readings ?? (isFolder ? first : logs.length > 1 ? logs : logs[0]);
  const linking = nodes !== undefined && links !== undefined ? { links } : radio !== undefined && { radio };
  return {
    nodes: (isOnlyLog && !fields.readings ? readings : nodes) ?? links,
    ...linking,
    ...(readings !== undefined && { readings }),
  };
}
