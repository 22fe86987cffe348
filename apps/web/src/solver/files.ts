import { InputError, listed, quote } from "@rateflow/model/notes";
import { type BuildOptions, type ProjectFile, pathsOf } from "@rateflow/project";
import type { InputFile } from "@rateflow/scenario";

export function streamed(file: File): InputFile {
  return {
    name: file.name,
    async *data() {
      for (let at = 0; at < file.size; at += 1 << 20)
        yield new Uint8Array(await file.slice(at, at + (1 << 20)).arrayBuffer());
    },
  };
}

const nameOf = (path: string): string => path.split(/[\\/]/).findLast(Boolean) ?? "";

/**
 * The files at each of a project's paths. A browser tells no folders, so files are matched by their names, and a path with
 * no ending stands for all the tables that no other path names.
 */
export function filesByPath(project: ProjectFile, files: readonly File[]): Map<string, File[]> {
  const paths = pathsOf(project);
  const names = paths.map(nameOf);
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice)
    throw new InputError("", `it names two files ${quote(twice)}, which a browser cannot tell apart`);
  const spare = files.filter(
    ({ name }) => !names.includes(name) && /\.(csv|tsv|tab|txt|dat|log|xlsx|parquet|gz|zip)$/i.test(name),
  );
  const folders = names.filter((name) => !/.\.\w+$/.test(name) && !files.some((file) => file.name === name));
  if (folders.length > 1)
    throw new InputError(
      "",
      `it names the folders ${listed(folders)}, whose files a browser cannot tell apart`,
    );
  const found = names.map((name) =>
    folders.includes(name) ? spare : files.filter((file) => file.name === name).slice(0, 1),
  );
  // A project that holds its problem can do without its logs, and any can do without the later one.
  const optional = [
    project.replayReadings,
    project.problem === undefined ? undefined : project.readings,
  ].flat();
  const missing = paths.filter((path, at) => found[at].length === 0 && !optional.includes(path));
  if (missing.length > 0)
    throw new InputError("", `choose or drop it together with the files that it names: ${listed(missing)}`);
  return new Map(paths.map((path, at) => [path, found[at]]));
}

export function openerOf(project: ProjectFile, files: readonly File[]): BuildOptions["open"] {
  return async (path) => (filesByPath(project, files).get(path) ?? []).map(streamed);
}
