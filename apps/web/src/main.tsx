import { render } from "preact";
import { App } from "./app.tsx";
import { example, exampleNames } from "./examples.ts";
import { loadWorkspace } from "./storage.ts";

const initial = (await loadWorkspace()) ?? {
  problem: example(exampleNames[0]),
  settings: { backend: "highs" },
};
render(<App initial={initial} />, document.getElementById("app") ?? document.body);
