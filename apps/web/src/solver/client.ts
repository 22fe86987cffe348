import { faultOf } from "../options/fault.ts";
import type { Input, Jobs, Output, Progress, Reply } from "./messages.ts";

/** Milliseconds that a cancelled solve gets to hand in its best plan. One long LP cannot be asked to stop. */
const GRACE = 1000;

/** A worker that runs one job at a time. A new job replaces the one in hand. */
export class Client {
  #worker: Worker | undefined;
  /** Ends the job in hand with no output. */
  #abandon: (() => void) | undefined;

  /** Gives `undefined` if the job was replaced or cut off, and rejects with a `Fault`. */
  run<Name extends keyof Jobs>(
    name: Name,
    input: Input<Name>,
    onProgress?: (progress: Progress) => void,
  ): Promise<Output<Name> | undefined> {
    this.stop();
    this.#worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      this.#abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("progress" in data) return onProgress?.(data.progress);
        this.#abandon = undefined;
        return "fault" in data ? reject(data.fault) : resolve(data.output as Output<Name>);
      };
      worker.onerror = ({ message }) => {
        reject(faultOf(message || "The solver could not start."));
        this.stop();
      };
      worker.postMessage({ name, input });
    });
  }

  /** Asks the job to wind up, and cuts it off if it does not. */
  cancel(): void {
    const job = this.#abandon;
    this.#worker?.postMessage("abort");
    setTimeout(() => this.#abandon === job && this.stop(), GRACE);
  }

  stop(): void {
    if (this.#abandon) this.close();
  }

  close(): void {
    this.#worker?.terminate();
    this.#abandon?.();
    [this.#worker, this.#abandon] = [undefined, undefined];
  }
}
