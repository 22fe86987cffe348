// node build.js FOLDER: writes the manual and the API reference there. It fails on an export that has no comment.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Converter, ReflectionKind } from "typedoc";
import { members, root } from "../../scripts/workspace.js";

const packages = members.filter(({ group }) => group === "packages");

/** Each entry point's declarations, and the name by which a program imports it. */
const entries = new Map(
  packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports).flatMap(([path, { types }]) =>
      types ? [[join(folder, types), manifest.name + path.slice(1)]] : [],
    ),
  ),
);

/** In the order of the README's table, and then the rest that pages link to. */
function pages() {
  const listed = [
    ...readFileSync(join(root, "README.md"), "utf8")
      .split("\n## Docs")[1]
      .matchAll(/\]\(([\w/]+\.md)\)/g),
  ];
  const ofPackages = packages.flatMap(({ folder }) =>
    readdirSync(folder).flatMap((name) => (/^(README|FORMAT)\.md$/.test(name) ? join(folder, name) : [])),
  );
  return [...listed.map(([, path]) => join(root, path)), ...ofPackages, join(root, "apps/web/README.md")];
}

const app = await Application.bootstrapWithPlugins({
  name: "Rateflow",
  entryPoints: [...entries.keys()],
  tsconfig: fileURLToPath(new URL("tsconfig.json", import.meta.url)),
  readme: join(root, "README.md"),
  projectDocuments: pages(),
  sortEntryPoints: false,
  sort: ["documents-first", "kind", "alphabetical-ignoring-documents"],
  highlightLanguages: ["js", "ts", "c", "cpp", "sh", "console", "json", "yaml"],
  disableSources: true,
  excludePrivate: true,
  requiredToBeDocumented: ["Class", "Function", "Interface", "TypeAlias", "Variable"],
  packagesRequiringDocumentation: packages.map(({ manifest }) => manifest.name),
  headings: { readme: false, document: false },
  validation: {
    notDocumented: true,
    notExported: false,
    invalidLink: false,
    invalidPath: false,
    rewrittenLink: false,
  },
  logLevel: "Warn",
});

app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const [file] = context.getSymbolFromReflection(reflection).declarations;
  reflection.name = entries.get(resolve(file.fileName)) ?? reflection.name;
});

// A page is named by its heading, and not by its path.
app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
  const [, title = page.name] = /^# (.+)/.exec(page.content.map(({ text }) => text).join("")) ?? [];
  page.name = title.replaceAll("`", "").replace(/^@rateflow\/(.*)/, "Package $1");
});

const project = await app.convert();
app.validate(project);
await app.generateDocs(project, resolve(process.argv[2]));
process.exitCode = app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
