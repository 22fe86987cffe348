import type { Problem } from "@rateflow/model";
import { namesOf, sinksOf } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Choice } from "../controls.tsx";

/** A longer list is filled in only while it is used, since thousands of options slow every edit. */
const ALWAYS_LISTED = 200;

interface Props {
  readonly label: string;
  readonly problem: Problem;
  readonly node?: number;
  onChange(node: number | undefined): void;
}

export function NodeChoice({ label, problem, node, onChange }: Props): JSX.Element {
  const [inUse, setInUse] = useState(false);
  const all = inUse || problem.nodes.length <= ALWAYS_LISTED;
  const options = useMemo(() => {
    const { server } = sinksOf(problem);
    const listed = all
      ? [...problem.nodes.keys()].filter((each) => problem.nodes[each].id !== server)
      : node === undefined
        ? []
        : [node];
    return [
      ["", "Choose…"] as const,
      ...listed.map((each) => [String(each), namesOf(problem)(problem.nodes[each].id)] as const),
    ];
  }, [problem.nodes, all || node]);
  return (
    <div
      class="grow"
      onFocusIn={() => setInUse(true)}
      onPointerEnter={() => setInUse(true)}
      onFocusOut={() => setInUse(false)}
    >
      <Choice
        label={label}
        value={String(node ?? "")}
        options={options}
        onChange={(value) => onChange(value ? Number(value) : undefined)}
      />
    </div>
  );
}
