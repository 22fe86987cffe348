export { createJsBackend } from "./backend.ts";
