package dev.munch.maven;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Tells Maven's log and the IDE what happened. Errors are kept for the failure's message. */
final class BuildReport {
  private final Log log;
  private final BuildContext ide;
  private final Path project;
  private final List<Diagnostic> errors = new ArrayList<>();

  BuildReport(Log log, BuildContext ide, Path project) {
    this.log = log;
    this.ide = ide;
    this.project = project;
  }

  List<Diagnostic> errors() {
    return errors;
  }

  void diagnostic(Diagnostic diagnostic) {
    if (diagnostic.isError()) {
      errors.add(diagnostic);
    } else {
      log.warn(diagnostic.toString().stripTrailing());
    }
    Span span = diagnostic.span();
    // Outside an IDE, the context would only log the message a second time.
    if (!(ide instanceof DefaultBuildContext) && span.source().path().isPresent()) {
      ide.addMessage(
          span.source().path().get().toFile(),
          span.line(),
          span.column(),
          diagnostic.message() + "; " + diagnostic.fix(),
          diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
          null);
    }
  }

  /** Takes the IDE's markers off files that have been read again. */
  void cleared(Collection<Path> files) {
    files.forEach(file -> ide.removeMessages(file.toFile()));
  }

  /** Undoing a faulty edit makes a spec current again, and the edit's markers must go. */
  void upToDate(Path spec, Collection<Path> inputs) {
    cleared(inputs.stream().filter(input -> ide.hasDelta(input.toFile())).toList());
    log.info(shown(spec) + " is up to date");
  }

  void wrote(Path file, Path spec) {
    log.info("Wrote " + shown(file) + " from " + shown(spec));
    ide.refresh(file.toFile());
  }

  void removed(Path file) {
    log.info("Removed " + shown(file) + ", which no spec gives any more");
    ide.refresh(file.toFile());
  }

  void abandoned(Path file) {
    log.warn("No spec gives " + shown(file) + " any more, but it was edited, so it stays");
  }

  private Path shown(Path file) {
    return file.startsWith(project) ? project.relativize(file) : file;
  }
}
