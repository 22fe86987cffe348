// `npm start`: sets up, then runs the command on the given arguments or on the bundled example.
import { join } from "node:path";
import "./setup.js";
import { root } from "./workspace.js";

// npm moves to the repository's root, but the user's paths are relative to where they typed.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) process.argv.push("solve", join(root, "examples", "orchard.json"));
await import("../apps/cli/bin/rateflow.js");
