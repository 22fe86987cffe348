import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError, type NoteListener, noteText } from "@rateflow/model/notes";
import {
  type BuildOptions,
  type BuiltProject,
  buildProject,
  type FormatOptions,
  formatProject,
  mapPaths,
  type ProjectFile,
  parseProject,
  pathsOf,
  withFields,
} from "@rateflow/project";
import { checkPaths, type Paths, type Source, writeOutput } from "./files.ts";
import { fileAt, logPaths } from "./input-files.ts";
import { nameOf, parseDocument } from "./input-names.ts";
import { warn } from "./terminal.ts";

export interface OpenProject extends BuiltProject {
  readonly source: Source;
  /** With the flags' fields, and with paths from the working folder. */
  readonly project: ProjectFile;
  /** The paths that it names. */
  readonly files: readonly string[];
}

export const blankProject: Source = {
  path: "",
  bytes: new TextEncoder().encode("format: rateflow-project/1"),
};

/** With paths from the working folder. A file named `-` must not pass for standard input. */
export function projectIn({ path, bytes }: Source): ProjectFile {
  return mapPaths(parseDocument(path, bytes, parseProject), (own) =>
    isAbsolute(own) ? own : join(dirname(path), own).replace(/^-$/, "./-"),
  );
}

/** Opens a project's paths. A folder gives its tables, but for the other files that the project or the command names. */
export function openerOf(project: ProjectFile, outputs: Paths = []): BuildOptions["open"] {
  return async (path) => {
    if (path === "-") throw new InputError("", "a project cannot read standard input; name a file");
    const files = logPaths([path], [...pathsOf(project), ...outputs]);
    checkPaths(files, outputs);
    return files.map(fileAt);
  };
}

/** By default only warnings are shown. They and faults name fields as the file does. */
export async function buildFrom(
  source: Source,
  fields: Readonly<Record<string, unknown>>,
  { outputs = [], onNote = showWarning }: { outputs?: Paths; onNote?: NoteListener },
): Promise<OpenProject> {
  const own = projectIn(source);
  try {
    const project = withFields(own, fields);
    checkPaths([source.path || undefined, ...pathsOf(project)], outputs);
    return {
      ...(await buildProject(project, { open: openerOf(project, outputs), onNote })),
      source,
      project,
      files: pathsOf(project),
    };
  } catch (error) {
    throw error instanceof InputError && source.path
      ? new InputError(nameOf(source.path), error.message)
      : error;
  }
}

export const showWarning: NoteListener = (note) => void (note.severity === "warning" && warn(noteText(note)));

/** Writes a project whose paths are from the working folder. */
export function writeProject(path: string, project: ProjectFile, options?: FormatOptions): void {
  const fromFile = (own: string): string =>
    relative(dirname(resolve(path)), resolve(own)).replaceAll(sep, "/") || ".";
  writeOutput(path, formatProject(mapPaths(project, fromFile), options));
}
