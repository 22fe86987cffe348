import { InputError, type Problem } from "@rateflow/model";
import { type ImportOptions, importProblem } from "@rateflow/scenario";
import type { Command } from "commander";
import { radioPath, readRadio } from "../equipment-flags.ts";
import { checkPaths, writeOutput } from "../files.ts";
import { showNote } from "../flag-words.ts";
import { addImportFlags, type Fields, fieldsOf } from "../import-flags.ts";
import { logPaths, withInputFiles } from "../input-files.ts";
import { jsonText } from "../json-text.ts";
import { readProject } from "../problems.ts";

interface Flags {
  readonly out?: string;
  readonly saveProject?: string;
}

export function define(command: Command): void {
  addImportFlags(command.argument("[project]", "a project file, whose fields the flags override"))
    .optionsGroup("Output:")
    .option("--out <file>", "write the problem here instead of to standard output")
    .option("--save-project <file>", "write the flags as a project file, such as rateflow.yaml")
    .action(run);
}

async function run(path: string | undefined, { out, saveProject, ...flags }: Flags): Promise<void> {
  const fields = fieldsOf(flags);
  if (path === undefined) {
    if (fields.nodes === undefined) throw new InputError("", "give --nodes or --network, or a project");
    if (!fields.terminals && !fields.gateways) throw new InputError("", "give --terminal or --gateway");
    if (saveProject === undefined) return writeOutput(out, jsonText(await importFiles(fields, out)));
  }
  const { blankProject, buildFrom, writeProject } = await import("../projects.ts");
  const source = path === undefined ? blankProject : await readProject(path);
  const { problem, project } = await buildFrom(source, fields, {
    outputs: [out, saveProject],
    onNote: showNote,
  });
  if (saveProject !== undefined) writeProject(saveProject, project);
  if (out !== undefined || saveProject === undefined || (saveProject !== "-" && !process.stdout.isTTY))
    writeOutput(out, jsonText(problem));
}

/** Without a project, files may be pipes, and the period is only what the flags say. */
async function importFiles(fields: Fields, out: string | undefined): Promise<Problem> {
  const { nodes = [], links, readings, terminals = [], ...options } = fields;
  const radio = fields.radio as string | undefined;
  const others = [links, radioPath(radio)];
  const nodeFiles = logPaths([nodes].flat(), [...others, out]);
  // A folder that gives the nodes may hold the readings too.
  const logs = readings && logPaths([readings].flat(), [...[nodes].flat(), ...others]);
  checkPaths([...others, ...nodeFiles, ...(logs || [])], [out]);
  const { problem } = await withInputFiles(async (open) =>
    importProblem({
      ...(options as Omit<ImportOptions<number | string>, "nodes" | "terminals">),
      radio: await readRadio(radio),
      nodes: await Promise.all(nodeFiles.map(open)),
      readings: logs ? await Promise.all(logs.map(open)) : undefined,
      links: links === undefined ? undefined : await open(links),
      terminals,
      onNote: showNote,
    }),
  );
  return problem;
}
