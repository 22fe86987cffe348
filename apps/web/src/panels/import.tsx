import type { Note } from "@rateflow/model/notes";
import { guessRoles } from "@rateflow/project/edits";
import { drawNetwork, frameNetwork } from "@rateflow/report";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { FileField } from "../controls.tsx";
import { placeFault } from "../options/fault.ts";
import type { Key } from "../options/table.ts";
import { fieldFor } from "../options/words.ts";
import { Complaint, Dialog, Notes, Picture, Table } from "../parts.tsx";
import type { Project } from "../project/project.ts";
import type { Files, Input, Preview } from "../solver/messages.ts";
import { useJob } from "../solver/use-job.ts";
import { OptionFields } from "./option-fields.tsx";

type Form = Input<"import">;

export const emptyImport: Form = {
  files: { nodes: [], readings: [], links: [], radio: [] },
  texts: { predict: "on" },
};

const ROLES: Readonly<Record<keyof Files, string>> = {
  nodes: "Nodes",
  readings: "Readings",
  links: "Links",
  radio: "Your own radio",
};

const MAIN: readonly Key[] = [
  "terminals",
  "gateways",
  "radio",
  "radius",
  "battery",
  "voltage",
  "step",
  "goal",
  "period",
  "predict",
];

const GROUPS: Readonly<Record<string, readonly Key[]>> = {
  "Links and positions": [
    "cost",
    "capacity",
    "sources",
    "coordinates",
    "crs",
    "positionUnit",
    "columns",
    "nodesHeader",
    "linksHeader",
    "unplaced",
    "repeatedLinks",
    "twoWay",
  ],
  "Radio and energy": [
    "idle",
    "dutyCycle",
    "pathLoss",
    "payload",
    "transmit",
    "receive",
    "amplifier",
    "sense",
    "broadcast",
    "commonRates",
  ],
  "How to read the log": [
    "bin",
    "missing",
    "range",
    "where",
    "layout",
    "sheet",
    "header",
    "zone",
    "timeColumns",
    "sensorColumn",
    "valueColumn",
    "dateOrder",
    "delimiter",
    "decimal",
    "encoding",
    "transposed",
  ],
  "The model": ["model", "quantizer", "variance", "decay", "exponent", "noise", "distortion"],
};

const KEYS = [...MAIN, ...Object.values(GROUPS).flat()];

/** Milliseconds after a change before the files are read again. */
const PAUSE = 350;

/** Dropped files take the roles that they seem to have. A lone file beside the nodes in hand is a log. */
export function assignRoles(dropped: readonly File[], heads: readonly string[], present: Files): Files {
  const found = guessRoles(dropped, heads, present.nodes.length > 0 && dropped.length === 1);
  const either = (role: keyof Files): readonly File[] =>
    found[role].length > 0 ? found[role] : present[role];
  return {
    nodes: either("nodes"),
    readings: either("readings"),
    links: either("links"),
    radio: either("radio"),
  };
}

interface Props {
  readonly form: Form;
  onChange(form: Form): void;
  onOpen(project: Project | undefined): void;
  onClose(): void;
}

/** The files are read again after every change, so that what stands on the right is what would be opened. */
export function ImportDialog({ form, onChange, onOpen, onClose }: Props): JSX.Element {
  const { files, texts } = form;
  const job = useJob("import", form);
  useEffect(() => {
    const timer = setTimeout(() => files.nodes.length > 0 && job.start(form), PAUSE);
    return () => clearTimeout(timer);
  }, [form]);
  // The last preview stays while the next is read, so that fields do not jump under the user's hands.
  const last = useRef<Preview>();
  last.current = files.nodes.length > 0 ? (job.output ?? last.current) : undefined;
  const { project, assumed, rows, fault = job.fault } = last.current ?? {};
  const reading = files.nodes.length > 0 && !job.output && !job.fault;

  const error = fault && placeFault(fault, KEYS);
  const faulty = Object.values(files)
    .flat()
    .find(({ name }) => !error?.key && fault?.path.startsWith(name));
  const notesOf = (key: Key | undefined): Note[] =>
    project?.notes?.filter((note) => fieldFor(note, KEYS) === key) ?? [];
  const fields = (keys: readonly Key[]): JSX.Element => (
    <OptionFields
      keys={keys}
      texts={texts}
      assumed={assumed}
      error={error}
      notesOf={notesOf}
      onChange={(changed) => onChange({ files, texts: changed })}
    />
  );
  const needsAttention = (key: Key): boolean =>
    error?.key === key ||
    notesOf(key).some(({ severity, code }) => severity === "warning" || code === "no-idle-drain");
  const map = useMemo(
    () => project && drawNetwork(project.problem, undefined, { frame: frameNetwork(project.problem, 560) }),
    [project],
  );
  return (
    <Dialog title="Import files" wide onClose={onClose}>
      <div class="halves">
        <div class="stack">
          <p class="soft">
            A list of nodes with their positions is enough to start. Drop the files anywhere. Nothing leaves
            this browser.
          </p>
          <div class="fields">
            {Object.entries(ROLES).map(([role, label]) => (
              <FileField
                key={role}
                label={label}
                files={files[role as keyof Files]}
                multiple={role === "readings"}
                error={faulty && files[role as keyof Files].includes(faulty) ? fault?.message : undefined}
                onChange={(chosen) => onChange({ texts, files: { ...files, [role]: chosen } })}
              />
            ))}
          </div>
          {fields(MAIN)}
          {Object.entries(GROUPS).map(([title, keys]) => (
            // A group opens when it has something to say, and only the user closes it.
            <details
              key={title}
              ref={(details) => void (keys.some(needsAttention) && details?.setAttribute("open", ""))}
            >
              <summary>{title}</summary>
              {fields(keys)}
            </details>
          ))}
        </div>
        <section
          class={reading ? "stack preview stale" : "stack preview"}
          aria-label="What was read"
          aria-busy={reading}
        >
          <div class="row">
            <h3 class="grow">{reading ? "Reading…" : "What was read"}</h3>
            <button
              type="button"
              class="primary"
              disabled={reading || !project}
              onClick={() => onOpen(project)}
            >
              Plan this network
            </button>
          </div>
          {files.nodes.length === 0 && <p class="soft">Choose the nodes, as a table or a network file.</p>}
          {error && !error.key && !faulty && <Complaint text={error.text} />}
          {(error?.key || faulty) && <p class="error">One of the fields needs your attention.</p>}
          {map && <Picture svg={map} />}
          {rows && (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
            <section class="scrolls" tabIndex={0} aria-label="The first readings">
              <Table header={rows[0]} rows={rows.slice(1)} />
            </section>
          )}
          <Notes notes={notesOf(undefined)} />
        </section>
      </div>
    </Dialog>
  );
}
