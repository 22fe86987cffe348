// Tests may import only what their package declares, or Turborepo would not know when to run them again.
import { join, relative, sep } from "node:path";
import { members, root } from "../workspace.js";

/** Inputs of every package's tests in turbo.json. */
const sharedFiles = ["test/cases.ts", "scripts/assemble.js"].map((file) => join(root, file));

export const isInside = (folder, path) => path.startsWith(folder + sep);

/** "@scope/name" or "name", of "@scope/name/part" or "name/part". */
export const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** Faults among the imports of a package's tests. They may also use the test helpers of a declared package. */
export function undeclaredImports({ folder, manifest }, imports) {
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.devDependencies };
  const helpers = members
    .filter((member) => member.manifest.name in declared)
    .map((member) => join(member.folder, "test"));
  const isAllowed = ({ specifier, target }) =>
    target
      ? sharedFiles.includes(target) || [folder, ...helpers].some((own) => isInside(own, target))
      : specifier.startsWith("node:") ||
        packageOf(specifier) === "vitest" ||
        packageOf(specifier) in declared;
  return imports
    .filter((entry) => !isAllowed(entry))
    .map(({ file, specifier }) => `${relative(root, file)}: ${manifest.name} does not declare ${specifier}`);
}
