import type { GenerateOptions } from "@rateflow/generate";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Check, NumberField, reasonAt } from "../controls.tsx";
import { placeFault } from "../options/fault.ts";
import { type Key, parseOptions, type Texts } from "../options/table.ts";
import { Complaint, Dialog } from "../parts.tsx";
import type { Project } from "../project/project.ts";
import { useJob } from "../solver/use-job.ts";
import { OptionFields } from "./option-fields.tsx";

const COUNTS = { sources: "Sources", nodes: "Nodes in all", terminals: "Terminals" } as const;
const ALWAYS: readonly Key[] = ["experiment", "seed", "radio"];
const WITH_RADIO: readonly Key[] = [
  "period",
  "dutyCycle",
  "field",
  "battery",
  "idle",
  "voltage",
  "broadcast",
  "commonRates",
];
const WITHOUT: readonly Key[] = ["capacity", "twoWay"];

export function GenerateDialog({
  onOpen,
  onClose,
}: {
  onOpen(project: Project | undefined): void;
  onClose(): void;
}): JSX.Element {
  const [given, setGiven] = useState<GenerateOptions>({ sources: 30, cost: "distance" });
  const [texts, setTexts] = useState<Texts>({});
  const { busy, fault, start } = useJob("generate", JSON.stringify([given, texts]));
  const keys = [...ALWAYS, ...(texts.radio ? WITH_RADIO : WITHOUT)];
  const error = fault && !(fault.path in COUNTS) ? placeFault(fault, keys) : undefined;
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const shown = parseOptions(Object.fromEntries(keys.map((key) => [key, texts[key]])));
    onOpen(await start({ ...given, ...shown, ...(texts.radio && { cost: undefined, mains: true }) }));
  };
  return (
    <Dialog title="A random network" onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <div class="fields">
          {Object.entries(COUNTS).map(([name, label]) => (
            <NumberField
              key={name}
              label={label}
              placeholder="to suit"
              value={given[name as keyof typeof COUNTS]}
              error={reasonAt(fault, name)}
              onChange={(value) => setGiven({ ...given, [name]: value })}
            />
          ))}
        </div>
        <OptionFields keys={keys} texts={texts} assumed={{ seed: "1" }} error={error} onChange={setTexts} />
        {!texts.radio && (
          <Check
            label="Longer links cost more"
            checked={given.cost === "distance"}
            onChange={(on) => setGiven({ ...given, cost: on ? "distance" : "hop" })}
          />
        )}
        <Complaint text={error?.key ? undefined : error?.text} />
        <button type="submit" class="primary">
          {busy ? "Generating…" : "Generate"}
        </button>
      </form>
    </Dialog>
  );
}
