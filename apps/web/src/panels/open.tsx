import type { Problem } from "@rateflow/model";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Choice, FileField } from "../controls.tsx";
import { example, exampleNames } from "../examples.ts";
import { useJob } from "../solver/hooks.ts";
import { GeneratePanel } from "./generate.tsx";
import { assignRoles, ImportPanel, type Tables } from "./import.tsx";

/** Every way to start a problem. Files may be dropped anywhere on the page. */
export function OpenPanels({
  name = "",
  onOpen,
}: {
  name?: string;
  onOpen(problem: Problem): void;
}): JSX.Element {
  const [tables, setTables] = useState<Tables>({});
  const [fileName, setFileName] = useState("");
  const { fault, start } = useJob("open");
  const open = (file: File | undefined): void => {
    if (!file) return;
    setFileName(file.name);
    start(file, (problem) => onOpen({ name: file.name.replace(/\.json$/i, ""), ...problem }));
  };
  useEffect(() => {
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = (event) => {
      event.preventDefault();
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 1 && /\.json$/i.test(files[0].name)) open(files[0]);
      else setTables(assignRoles(files, tables));
    };
  });
  return (
    <>
      <section class="card">
        <h2>Open</h2>
        <Choice
          label="Example"
          value={exampleNames.includes(name) ? name : ""}
          options={[["", "Choose…"], ...exampleNames.map((each) => [each, each] as const)]}
          onChange={(chosen) => chosen && onOpen(example(chosen))}
        />
        <FileField label="Problem file" error={fault && `${fileName}: ${fault.message}`} onChange={open} />
        <p class="soft">Or drop a problem file or CSV files anywhere. Nothing leaves this browser.</p>
      </section>
      <GeneratePanel onOpen={onOpen} />
      <ImportPanel tables={tables} onTables={setTables} onOpen={onOpen} />
    </>
  );
}
