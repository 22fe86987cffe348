export { createGlpkBackend } from "./backend.ts";
