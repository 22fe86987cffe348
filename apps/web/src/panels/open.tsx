import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { example, exampleNames } from "../examples.ts";
import { Complaint, Menu } from "../parts.tsx";
import { blankProject, type Project } from "../project/project.ts";
import { useJob } from "../solver/use-job.ts";
import { GenerateDialog } from "./generate.tsx";
import { assignRoles, emptyImport, ImportDialog } from "./import.tsx";

/** Every way to start a problem. Files may be dropped anywhere on the page. */
export function OpenMenu({
  project: { lineage, origin },
  onOpen,
}: {
  project: Project;
  onOpen(project: Project): void;
}): JSX.Element {
  const [dialog, setDialog] = useState<"import" | "generate">();
  const [form, setForm] = useState(emptyImport);
  const { fault, start } = useJob("open", lineage);
  const chooser = useRef<HTMLInputElement>(null);
  const open = (project: Project | undefined): void => {
    if (!project) return;
    setDialog(undefined);
    onOpen(project);
  };
  const openFiles = async (files: readonly File[]): Promise<void> =>
    open(files.length > 0 ? await start({ files, known: origin?.files }) : undefined);
  useEffect(() => {
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = async (event) => {
      event.preventDefault();
      const files = [...(event.dataTransfer?.files ?? [])];
      const heads = await Promise.all(files.map((file) => file.slice(0, 4096).text()));
      const isProblem = (at: number): boolean =>
        /\.json$/i.test(files[at].name) && !/"(rateflow-radio|FeatureCollection|directed)/.test(heads[at]);
      if ((files.length === 1 && isProblem(0)) || files.some(({ name }) => /\.ya?ml$/i.test(name)))
        return openFiles(files);
      if (files.length === 0) return;
      setForm({ ...form, files: assignRoles(files, heads, form.files) });
      setDialog("import");
    };
  });
  const close = (): void => setDialog(undefined);
  return (
    <>
      <button type="button" class="primary" onClick={() => setDialog("import")}>
        Import files
      </button>
      <Menu title="Open">
        <button type="button" onClick={() => open(blankProject())}>
          A blank project
        </button>
        <button type="button" onClick={() => chooser.current?.click()}>
          A project with its files, or a problem…
        </button>
        <button type="button" onClick={() => setDialog("generate")}>
          A random network…
        </button>
        <p class="soft">Examples</p>
        {exampleNames.map((name) => (
          <button key={name} type="button" onClick={async () => open(await example(name))}>
            {name}
          </button>
        ))}
      </Menu>
      <input
        ref={chooser}
        type="file"
        aria-label="Problem file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void openFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
      <Complaint text={fault?.message} />
      {dialog === "import" && <ImportDialog form={form} onChange={setForm} onOpen={open} onClose={close} />}
      {dialog === "generate" && <GenerateDialog onOpen={open} onClose={close} />}
    </>
  );
}
