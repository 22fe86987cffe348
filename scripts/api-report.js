// Compares each package's public API with its report in packages/*/api. `--update` rewrites the reports.
import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { members, root } from "./workspace.js";

const update = process.argv.includes("--update");
const silent = { logLevel: "none" };

for (const { name, folder, manifest } of members.filter(({ group }) => group === "packages")) {
  for (const { types } of Object.values(manifest.exports).filter((entry) => entry.types)) {
    const entry = join(folder, types);
    mkdirSync(join(folder, "api"), { recursive: true });
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(folder, "package.json"),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: entry,
        newlineKind: "lf",
        compiler: {
          overrideTsconfig: {
            compilerOptions: { module: "nodenext", target: "es2023", types: [], skipLibCheck: true },
            files: [entry],
          },
        },
        apiReport: {
          enabled: true,
          includeForgottenExports: true,
          reportFileName: basename(types, ".d.ts"),
          reportFolder: join(folder, "api"),
          reportTempFolder: join(root, "node_modules", ".cache", "api", name),
        },
        messages: {
          extractorMessageReporting: { default: silent },
          tsdocMessageReporting: { default: silent },
        },
      },
    });
    const messageCallback = (message) => {
      message.handled = message.logLevel !== "error";
    };
    const { apiReportChanged, errorCount } = Extractor.invoke(config, {
      localBuild: update,
      messageCallback,
    });
    if (errorCount > 0 || (apiReportChanged && !update)) {
      console.error(
        `The public API of ${manifest.name} differs from its report. If that is meant: npm run api -- --update`,
      );
      process.exitCode = 1;
    }
  }
}
