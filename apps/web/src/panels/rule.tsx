import { lengthText } from "@rateflow/model/geography";
import { joiningRadius } from "@rateflow/project/edits";
import { parseRadio, radios } from "@rateflow/radio";
import { type LinkRule, readQuantities } from "@rateflow/topology";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Check, Choice, FileField, LateField } from "../controls.tsx";
import { type Key, type Option, options, parseOptions } from "../options/table.ts";
import type { Editor } from "../project/editor.ts";
import { relink } from "../project/geometry.ts";
import { setRule } from "../project/network-edits.ts";
import { positionsOf } from "../project/node-edits.ts";
import { geometryOf } from "../project/project.ts";
import { exampleText } from "./option-fields.tsx";

const BY_RADIUS: readonly Key[] = ["radius", "capacity", "transmit", "receive"];
const BY_RADIO: readonly Key[] = ["pathLoss", "dutyCycle", "payload", "voltage"];

const COSTS = [
  ["hop", "1 per hop"],
  ["distance", "its distance"],
  ["distance-squared", "its distance squared"],
  ["paper", "0.2 + (distance ÷ radius)²"],
] as const;

/** How links follow from positions. The `children` stand between the choice of a rule and its details. */
export function RuleFields({
  editor: { project, edit, select },
  children,
}: {
  editor: Editor;
  children: ComponentChildren;
}): JSX.Element {
  const { problem, geometry } = project;
  const rule = geometry?.rule;
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => setRefusal(undefined), [project]);
  const apply = (make: () => LinkRule | undefined): ReturnType<Editor["edit"]> => {
    select(undefined);
    return edit((each) => setRule(each, make()));
  };
  const choose = (make: () => LinkRule | undefined): void => setRefusal(apply(make).fault?.message);
  const radio = rule && "radio" in rule ? rule.radio : undefined;
  const ownRadio = typeof radio === "object" ? radio : project.ownRadio;
  const withRadio = (chosen: NonNullable<typeof radio>): LinkRule =>
    ({ ...(radio && rule), radio: chosen }) as LinkRule;
  const kinds = [
    ["", "no rule"],
    ["radius", "a radius"],
    ...Object.entries(radios).map(([key, { name = key }]) => [key, `a radio: ${name}`] as const),
    ...(ownRadio ? [["own", `a radio: ${ownRadio.name ?? "your own"}`] as const] : []),
  ] as const;
  const onKind = (kind: string): void =>
    choose(() =>
      kind === "radius"
        ? { radius: joiningRadius(positionsOf(problem)), cost: "distance" }
        : kind
          ? withRadio(kind === "own" && ownRadio ? ownRadio : kind)
          : undefined,
    );

  const field = (key: Key): JSX.Element => {
    const { label, placeholder }: Option = options[key];
    const value = (rule as Partial<Record<Key, unknown>>)[key];
    const read = (text: string): unknown =>
      (key === "transmit" || key === "receive") && text !== "cost"
        ? readQuantities({ sense: text || undefined }).sense
        : parseOptions({ [key]: text })[key];
    return (
      <LateField
        key={key}
        label={label}
        placeholder={exampleText(placeholder)}
        value={String(value ?? "")}
        onCommit={(text) => apply(() => ({ ...rule, [key]: read(text) }) as LinkRule)}
      />
    );
  };
  const changes = geometry?.edits.length ?? 0;
  return (
    <>
      <Choice
        label="Links follow"
        value={typeof radio === "object" ? "own" : (radio ?? (rule ? "radius" : ""))}
        options={kinds}
        error={refusal}
        onChange={onKind}
      />
      {children}
      {!rule && (
        <p class="soft">
          Links stay as they are when nodes move or are added. Choosing a rule replaces them all.
        </p>
      )}
      {rule && "radius" in rule && (
        <div class="fields">
          {BY_RADIUS.map(field)}
          <Choice
            label={options.cost.label}
            value={rule.cost ?? "hop"}
            options={COSTS}
            onChange={(cost) => choose(() => ({ ...rule, cost }))}
          />
          {rule.rightward !== undefined && (
            <Check
              label="Links point right only"
              checked={rule.rightward}
              onChange={(rightward) => choose(() => ({ ...rule, rightward }))}
            />
          )}
        </div>
      )}
      {rule && "radio" in rule && (
        <>
          <div class="fields">
            {BY_RADIO.map(field)}
            <Check
              label={options.broadcast.label}
              checked={rule.broadcast ?? false}
              onChange={(broadcast) => choose(() => ({ ...rule, broadcast }))}
            />
          </div>
          <FileField
            label="Your own radio"
            onChange={async ([file]) => {
              const bytes = file && new Uint8Array(await file.arrayBuffer());
              if (bytes) choose(() => withRadio(parseRadio(bytes)));
            }}
          />
          <p class="soft">
            Costs and energies are joules.
            {problem.radioModel &&
              ` The radio reaches ${lengthText(problem.geography, problem.radioModel.range)}.`}
          </p>
        </>
      )}
      {rule && changes > 0 && (
        <p class="soft">
          {changes === 1 ? "1 change made by hand is" : `${changes} changes made by hand are`} kept.{" "}
          <button
            type="button"
            class="plain"
            onClick={() => {
              select(undefined);
              edit((each) => relink({ ...each, geometry: geometryOf(rule) }));
            }}
          >
            Go back to the rule
          </button>
        </p>
      )}
    </>
  );
}
