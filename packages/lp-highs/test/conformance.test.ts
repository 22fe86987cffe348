import { conformanceChecks } from "@rateflow/lp/conformance";
import { it } from "vitest";
import { createHighsBackend } from "../src/index.ts";

const backend = await createHighsBackend();

it.each(conformanceChecks)("$name", (check) => check.run(backend));
