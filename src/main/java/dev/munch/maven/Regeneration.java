package dev.munch.maven;

import dev.munch.driver.Fingerprint;
import dev.munch.driver.OutputClaims;
import dev.munch.driver.SpecFiles;
import dev.munch.emit.AtomicFile;
import dev.munch.emit.EmittedFile;
import dev.munch.maven.Ledger.Entry;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Brings one job's output up to date. If any spec has an error, no file changes: the next build
 * starts from the same state, and fails or mends all of it.
 */
final class Regeneration {
  private final Ledger ledger;
  private final Job job;
  private final BuildReport report;

  /** The entries that hold after this run, other jobs' among them. */
  private final List<Entry> kept = new ArrayList<>();

  private final Map<Path, Run> generated = new LinkedHashMap<>();

  /** Taken before Munch reads a file, where possible, so that an edit meanwhile is not missed. */
  private final Map<Path, String> inputPrints = new HashMap<>();

  Regeneration(Ledger ledger, Job job, BuildReport report) {
    this.ledger = ledger;
    this.job = job;
    this.report = report;
  }

  /** Takes absolute, normalized paths. */
  void run(List<Path> specs) throws IOException {
    Map<Path, Entry> earlier = new HashMap<>();
    for (Entry entry : ledger.entries()) {
      if (entry.folder().equals(job.folder()) && specs.contains(entry.spec())) {
        earlier.put(entry.spec(), entry);
      } else if (!entry.job().equals(job.name()) && Files.exists(entry.spec())) {
        kept.add(entry);
      }
    }
    for (Path spec : specs) {
      Entry entry = earlier.get(spec);
      if (entry != null && isCurrent(entry)) {
        kept.add(entry(spec, entry.inputs(), entry.outputs()));
        report.upToDate(spec, entry.inputs().keySet());
      } else {
        inputPrints(List.of(spec));
        generated.put(spec, Run.of(spec, Map.of(), job.settings(), Stage.JAVA));
      }
    }
    SpecFiles.dropFragments(
        generated, kept.stream().flatMap(entry -> entry.inputs().keySet().stream()).toList());
    generated.values().forEach(run -> report.cleared(run.inputs()));
    generated.values().forEach(run -> run.diagnostics().forEach(report::diagnostic));
    reportClashes();
    if (report.errors().isEmpty()) {
      commit();
    }
  }

  private boolean isCurrent(Entry entry) throws IOException {
    return inputPrints(entry.inputs().keySet()).equals(entry.inputs())
        && entry.settings().equals(job.stamp())
        && Fingerprint.unchanged(entry.outputs());
  }

  /** Paths stay as they were read, so that a link that comes to point elsewhere is a change. */
  private Map<Path, String> inputPrints(Collection<Path> files) throws IOException {
    Map<Path, String> prints = new LinkedHashMap<>();
    for (Path file : files) {
      if (!inputPrints.containsKey(file)) {
        inputPrints.put(file, Fingerprint.of(file));
      }
      prints.put(file, inputPrints.get(file));
    }
    return prints;
  }

  private void reportClashes() throws IOException {
    OutputClaims claims = new OutputClaims(job.settings());
    for (Entry entry : kept) {
      // Another job's spec may have changed, and be about to give its class up.
      if (entry.folder().equals(job.folder()) && Fingerprint.unchanged(entry.inputs())) {
        claims
            .claim(entry.spec(), entry.inputs().keySet(), entry.outputs().keySet())
            .ifPresent(report::diagnostic);
      }
    }
    generated.forEach(
        (spec, run) ->
            claims.claim(spec, run.inputs(), outputs(run)).ifPresent(report::diagnostic));
  }

  private List<Path> outputs(Run run) {
    return run.files().stream().map(file -> job.folder().resolve(file.path())).toList();
  }

  /** Removes first: where file names ignore case, an orphan may be a new output as well. */
  private void commit() throws IOException {
    Set<Path> wanted = new HashSet<>();
    kept.forEach(entry -> wanted.addAll(entry.outputs().keySet()));
    generated.values().forEach(run -> wanted.addAll(outputs(run)));
    for (Entry entry : ledger.entries()) {
      for (Map.Entry<Path, String> output : entry.outputs().entrySet()) {
        if (!wanted.contains(output.getKey())) {
          remove(output.getKey(), output.getValue());
        }
      }
    }
    try {
      for (Map.Entry<Path, Run> each : generated.entrySet()) {
        write(each.getKey(), each.getValue());
      }
    } finally {
      ledger.write(kept);
    }
  }

  private void remove(Path file, String written) throws IOException {
    if (Fingerprint.of(file).equals(written)) {
      Files.delete(file);
      report.removed(file);
    } else if (Files.exists(file)) {
      report.abandoned(file);
    }
  }

  private void write(Path spec, Run run) throws IOException {
    Map<Path, String> outputs = new LinkedHashMap<>();
    for (EmittedFile file : run.files()) {
      Path written = AtomicFile.write(job.folder().resolve(file.path()), file.text());
      outputs.put(written, Fingerprint.of(written));
      report.wrote(written, spec);
    }
    kept.add(entry(spec, inputPrints(run.inputs()), outputs));
  }

  private Entry entry(Path spec, Map<Path, String> inputs, Map<Path, String> outputs) {
    return new Entry(job.name(), job.stamp(), spec, job.folder(), inputs, outputs);
  }
}
