// Changesets' own changelog adds commit hashes and lists of updated siblings, which tell a user nothing.
export default {
  /** Each paragraph of a changeset becomes one item. */
  getReleaseLine: async ({ summary }) =>
    summary
      .trim()
      .split(/\n{2,}/)
      .map((paragraph) => `- ${paragraph.replaceAll("\n", "\n  ")}`)
      .join("\n"),
  getDependencyReleaseLine: async () => "",
}
