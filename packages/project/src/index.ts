export { type BuildOptions, type BuiltProject, buildProject, readingsOptionsOf } from "./build.ts";
export { captureProject, type EditedNetwork } from "./capture.ts";
export { type Draft, draftProject } from "./draft.ts";
export { mapPaths, pathsOf, withFields } from "./fields.ts";
export { type FormatOptions, formatProject } from "./format.ts";
export { parseProject } from "./parse.ts";
export type { FrameSettings, ProjectFile } from "./project-file.ts";
export { readSites } from "./read-sites.ts";
