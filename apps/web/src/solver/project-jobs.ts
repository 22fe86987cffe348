import { checkLimit, parseProblem } from "@rateflow/model";
import { InputError, type Note } from "@rateflow/model/notes";
import {
  buildProject,
  captureProject,
  formatProject,
  type ProjectFile,
  parseProject,
  readingsOptionsOf,
} from "@rateflow/project";
import { fromProblem } from "../project/older-files.ts";
import { begin, type Origin, type Project } from "../project/project.ts";
import { filesByPath, openerOf } from "./files.ts";
import type { Input } from "./messages.ts";

export async function openFiles({ files, known = [] }: Input<"open">): Promise<Project> {
  const own = files.find(({ name }) => /\.ya?ml$/i.test(name)) ?? files[0];
  try {
    checkLimit("jsonBytes", own.size, "");
    const bytes = new Uint8Array(await own.arrayBuffer());
    const isProject =
      /\.ya?ml$/i.test(own.name) ||
      /"format"\s*:\s*"rateflow-project\//.test(await own.slice(0, 4096).text());
    if (!isProject) return fromProblem({ name: own.name.replace(/\.json$/i, ""), ...parseProblem(bytes) });
    // Files that are in hand count only where none come with the project, so that two versions are never mixed.
    return await buildOrigin({
      file: parseProject(bytes),
      text: await own.text(),
      files: files.length > 1 ? files : known,
    });
  } catch (error) {
    throw error instanceof InputError ? new InputError(own.name, error.message) : error;
  }
}

export async function buildOrigin({ file, text, files }: Origin): Promise<Project> {
  const byPath = filesByPath(file, files);
  const notes: Note[] = [];
  const { problem, editOptions } = await buildProject(file, {
    open: openerOf(file, files),
    onNote: (note) => notes.push(note),
  });
  const at = (paths: ProjectFile["readings"] = []): File[] =>
    [paths].flat().flatMap((path) => byPath.get(path) ?? []);
  const [readings, later] = [at(file.readings), at(file.replayReadings)];
  return begin({
    problem,
    geometry: editOptions.rule && { rule: editOptions.rule, edits: file.edits?.links ?? [] },
    notes,
    log:
      readings.length > 0
        ? { files: readings, later: later.length > 0 ? later : undefined, options: readingsOptionsOf(file) }
        : undefined,
    origin: { file, text, files: [...new Set([...byPath.values()].flat())] },
  });
}

export async function saveProject({ problem, geometry, origin }: Project): Promise<string> {
  const open = origin ? openerOf(origin.file, origin.files) : async () => [];
  const file = await captureProject(
    { problem, rule: geometry?.rule, linkEdits: geometry?.edits },
    origin?.file,
    open,
  );
  return formatProject(file, { previous: origin?.text });
}
