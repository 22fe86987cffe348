// A changelog has each changeset's own words, with no commit hashes and no lists of dependencies.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replaceAll("\n", " ")}`,
  getDependencyReleaseLine: async () => "",
};
