import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError, type Problem, parseProblem } from "@rateflow/model";
import { option } from "@rateflow/model/notes";
import { checkDistinct, type Paths, readBytes, type Source } from "./files.ts";
import type { Fields } from "./import-flags.ts";
import { nameOf, parseDocument } from "./input-names.ts";
import type { OpenProject } from "./projects.ts";
import { statOf } from "./stat.ts";

export const PROJECT_NAME = "rateflow.yaml";

/** By its format, or else by its name, so that a project with a faulty first line gets a project's complaint. */
export function isProject({ path, bytes }: Source): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, 1 << 16));
  return (
    /(^|[{,])\s*"?format"?\s*:\s*["']?rateflow-project\//m.test(head) ||
    (/\.ya?ml$/i.test(path) && !/^\s*\{/.test(head))
  );
}

/** A folder stands for its project, and no path for that of the working folder. */
export async function readSource(given: string | undefined): Promise<Source> {
  const isFolder =
    given === undefined || (given !== "-" && existsSync(given) && statOf(given)?.isDirectory());
  const path = isFolder ? join(given ?? ".", PROJECT_NAME) : given;
  if (isFolder && !existsSync(path))
    throw new InputError(
      given ?? ".",
      `it is a folder with no ${PROJECT_NAME}; name a problem, or make a project with rateflow init`,
    );
  return { path, bytes: await readBytes(path) };
}

export async function readProject(path: string): Promise<Source> {
  const source = await readSource(path);
  if (!isProject(source))
    throw new InputError(nameOf(path), "expected a project, with format: rateflow-project/1");
  return source;
}

/** Builds the file if it is a project, after checking that no output would replace a file that it names. */
export async function openIfProject(
  source: Source,
  fields: Fields,
  outputs: Paths,
): Promise<OpenProject | undefined> {
  if (isProject(source)) return (await import("./projects.ts")).buildFrom(source, fields, { outputs });
  checkDistinct([source.path], outputs);
  const [field] = Object.keys(fields);
  if (field)
    throw new InputError(option(field), `overrides a project, but ${nameOf(source.path)} is a problem`);
  return undefined;
}

/** The problem of a problem file or of a project. */
export async function readProblem(
  path: string | undefined,
  fields: Fields,
  outputs: Paths = [],
): Promise<{ problem: Problem; opened?: OpenProject }> {
  const source = await readSource(path);
  const opened = await openIfProject(source, fields, outputs);
  return { problem: opened?.problem ?? parseDocument(source.path, source.bytes, parseProblem), opened };
}
