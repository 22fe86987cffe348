import type { Problem } from "@rateflow/model";
import { experiments, type GenerateOptions } from "@rateflow/scenario";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Check, Choice, Complaint, NumberField, reasonAt } from "../controls.tsx";
import { useJob } from "../solver/hooks.ts";

const counts = { sources: "Sources", nodes: "Nodes in all", terminals: "Terminals", seed: "Seed" } as const;

export function GeneratePanel({ onOpen }: { onOpen(problem: Problem): void }): JSX.Element {
  const [options, setOptions] = useState<GenerateOptions>({ sources: 30, seed: 1 });
  const { busy, fault, start } = useJob("generate");
  const set = (fields: GenerateOptions): void => setOptions({ ...options, ...fields });
  const submit = (event: Event): void => {
    event.preventDefault();
    start(options, onOpen);
  };
  return (
    <details class="card">
      <summary>Generate a network</summary>
      <form class="stack" onSubmit={submit}>
        <Choice
          label="Kind"
          value={options.experiment ?? "slepian-wolf"}
          options={experiments.map((name) => [name, name])}
          onChange={(experiment) => set({ experiment })}
        />
        <div class="row">
          {Object.entries(counts).map(([name, label]) => (
            <NumberField
              key={name}
              label={label}
              placeholder="auto"
              value={options[name as keyof typeof counts]}
              error={reasonAt(fault, name)}
              onChange={(value) => set({ [name]: value })}
            />
          ))}
        </div>
        <Check
          label="Two-way links"
          checked={options.twoWay ?? false}
          onChange={(twoWay) => set({ twoWay })}
        />
        <Check
          label="Cost by distance"
          checked={options.cost === "distance"}
          onChange={(on) => set({ cost: on ? "distance" : "hop" })}
        />
        <button type="submit" class="primary">
          {busy ? "Generating…" : "Generate"}
        </button>
        <Complaint text={fault && !(fault.path in counts) ? fault.message : undefined} />
      </form>
    </details>
  );
}
