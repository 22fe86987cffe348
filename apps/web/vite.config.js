import { defineConfig } from "vite";

// GLPK is GPL-3.0, so it is in the site only when whoever builds it asks: RATEFLOW_GLPK=1.
export default defineConfig(() => {
  const glpk = process.env.RATEFLOW_GLPK === "1";
  return {
    base: "./",
    define: { "import.meta.env.WITH_GLPK": JSON.stringify(glpk) },
    worker: { format: "es" },
    build: { chunkSizeWarningLimit: 1000 },
  };
});
