import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch } from "../apps/cli/test/command.ts";
import { circlesAmong } from "../scripts/imports/circles.js";
import { undeclaredImports } from "../scripts/imports/declared.js";
import { importsUnder } from "../scripts/imports/read.js";
import { root } from "../scripts/workspace.js";

/** Each circle among these files, as its entries in alphabetical order. */
function circlesIn(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return circlesAmong(importsUnder(folder)).map((circle) =>
    circle
      .map(({ from }) => relative(folder, from))
      .sort()
      .join(" "),
  );
}

describe("circles", () => {
  it.each([
    'import { x } from "../a/two.ts";',
    'import type { X } from "../a/two.ts";',
    'import "../a/two.ts";',
    'export * from "../a/two.ts";',
    'export type { X } from "../a/two.ts";',
    'const x = await import("../a/two.ts");',
    'type X = import("../a/two.ts").X;',
  ])("two folders form one, though no files do, through %s", (line) => {
    expect(circlesIn({ "a/one.ts": 'import "../b/one.tsx";', "a/two.ts": "", "b/one.tsx": line })).toEqual([
      "a b",
    ]);
  });

  it("are found among nested folders, among files, and between a file and a folder", () => {
    const circles = circlesIn({
      "deep/er/a/x.ts": 'import "../b/in/y.ts";',
      "deep/er/b/x.ts": 'import "../c/y.ts";',
      "deep/er/c/x.ts": 'import "../a/y.ts";',
      "files/p.ts": 'import "./q.ts";',
      "files/q.ts": 'import "./p.ts";',
      "options.ts": 'import "./methods/x.ts";',
      "methods/y.ts": 'import "../options.ts";',
    });
    expect(circles.sort()).toEqual([
      "deep/er/a deep/er/b deep/er/c",
      "files/p.ts files/q.ts",
      "methods options.ts",
    ]);
  });

  it("a folder may lie between two files, and comments and strings import nothing", () => {
    const circles = circlesIn({
      "index.ts": 'import "./a/x.ts"; import "./vectors.ts";',
      "a/x.ts": 'import "../vectors.ts";',
      "vectors.ts": '// import "./index.ts";\nconst text = `import "./a/x.ts"`;',
    });
    expect(circles).toEqual([]);
  });
});

it("a test may import only what its package declares", () => {
  const folder = join(root, "packages/report");
  const manifest = {
    name: "report",
    dependencies: { "@rateflow/model": "" },
    devDependencies: { "@rateflow/planner": "" },
  };
  const isRefused = (specifier) => {
    const target = specifier.startsWith(".") ? join(folder, "test", specifier) : undefined;
    return (
      undeclaredImports({ folder, manifest }, [{ file: join(folder, "test/a.ts"), specifier, target }])
        .length > 0
    );
  };
  const allowed = [
    "node:fs",
    "vitest",
    "@rateflow/model/notes",
    "../src/a.ts",
    "../../planner/test/a.ts",
    "../../../test/cases.ts",
  ];
  const refused = [
    "fast-check",
    "@rateflow/graph",
    "../../planner/src/a.ts",
    "../../lp/test/a.ts",
    "../../../test/examples.ts",
  ];
  expect([...allowed, ...refused].filter(isRefused)).toEqual(refused);
});
