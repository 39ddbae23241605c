package dev.munch.driver;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What some specs give together, still in memory. A build writes all of it, or after an error none.
 *
 * @param outputs the text of each file by its place
 */
public record Batch(Map<Path, String> outputs, List<Diagnostic> warnings, List<Diagnostic> errors) {
  public static Batch generate(List<Path> specs, Settings settings, Placement placement)
      throws IOException {
    Map<Path, Run> runs = new LinkedHashMap<>();
    for (Path spec : SpecFiles.distinct(specs)) {
      runs.put(spec, Run.of(spec, Map.of(), settings, Stage.JAVA));
    }
    SpecFiles.dropFragments(runs, List.of());

    OutputClaims claims = new OutputClaims(settings);
    Map<Path, String> outputs = new LinkedHashMap<>();
    List<Diagnostic> all = new ArrayList<>();
    runs.forEach(
        (spec, run) -> {
          Map<Path, String> own = placement.outputs(spec, run);
          all.addAll(run.diagnostics());
          claims.claim(spec, run.inputs(), own.keySet()).ifPresent(all::add);
          outputs.putAll(own);
        });
    return new Batch(
        outputs,
        all.stream().filter(diagnostic -> !diagnostic.isError()).toList(),
        all.stream().filter(Diagnostic::isError).toList());
  }

  /** Returns the message with which a build fails. */
  public static String failure(List<Diagnostic> errors) {
    return errors.stream()
        .map(Diagnostic::toString)
        .collect(Collectors.joining("", "Errors in the specs:\n", ""));
  }

  /** Returns the message with which a build fails when the file system does. */
  public static String failure(IOException cause) {
    return "Munch cannot read or write a file: " + cause;
  }
}
