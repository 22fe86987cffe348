import { useEffect, useMemo, useState } from "preact/hooks";
import { type Fault, faultOf } from "../options/fault.ts";
import { Client } from "./client.ts";
import type { Input, Jobs, Output, Step } from "./messages.ts";

export interface Job<Name extends keyof Jobs> {
  readonly busy: boolean;
  readonly output?: Output<Name>;
  readonly fault?: Fault;
  readonly step?: Step;
  /** Ends the job at once, with no output. */
  cancel(): void;
  /** Gives `undefined` if the job failed, or was replaced. */
  start(input: Input<Name>): Promise<Output<Name> | undefined>;
}

/** A job on a worker of its own. When its `subject` changes, the job stops, and its output and its fault go. */
export function useJob<Name extends keyof Jobs>(name: Name, subject?: unknown): Job<Name> {
  const client = useMemo(() => new Client(), []);
  const [state, setState] = useState<Omit<Job<Name>, "start" | "cancel"> & { subject: unknown }>();
  useEffect(() => () => client.stop(), [subject]);
  useEffect(() => () => client.close(), []);
  const start: Job<Name>["start"] = async (input) => {
    setState({ subject, busy: true });
    try {
      const output = await client.run(
        name,
        input,
        (step) => "task" in step && setState({ subject, busy: true, step }),
      );
      if (output !== undefined) setState({ subject, busy: false, output });
      return output;
    } catch (error) {
      setState({ subject, busy: false, fault: faultOf(error) });
      return undefined;
    }
  };
  const cancel = (): void => {
    client.stop();
    setState(undefined);
  };
  return { ...(state && state.subject === subject ? state : { busy: false }), start, cancel };
}
