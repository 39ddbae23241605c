package dev.munch.lsp;

/**
 * What a request about one file has to go on.
 *
 * @param analysis the file's own, or for a fragment that of a spec which includes it
 */
record View(FileId file, Snapshot snapshot, Analysis analysis, SpecSearch search) {
  SpecIndex index() {
    return analysis.index();
  }
}
