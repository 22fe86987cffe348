export { createHighsBackend, type HighsOptions } from "./backend.ts";
