// npm runs this when it installs Rateflow from git, and then packs the built command. pnpm runs it too, in
// the middle of the set-up that this would start again.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) await import("./setup.js");
