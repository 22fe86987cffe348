import { conformanceChecks } from "@rateflow/lp/conformance";
import { it } from "vitest";
import { createGlpkBackend } from "../src/index.ts";

const backend = await createGlpkBackend();

it.each(conformanceChecks)("$name", (check) => check.run(backend));
