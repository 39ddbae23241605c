package dev.munch.maven;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Result;
import dev.munch.emit.OutputClaims;
import dev.munch.maven.Ledger.Entry;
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

  private final Map<Path, Result> generated = new LinkedHashMap<>();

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
        generated.put(spec, Munch.generate(spec, job.options()));
      }
    }
    dropFragments();
    generated.values().forEach(result -> report.cleared(result.inputs()));
    generated.values().forEach(result -> result.diagnostics().forEach(report::diagnostic));
    reportClashes();
    if (report.errors().isEmpty()) {
      commit();
    }
  }

  private boolean isCurrent(Entry entry) throws IOException {
    return inputPrints(entry.inputs().keySet()).equals(entry.inputs())
        && entry.settings().equals(job.settings())
        && Fingerprint.unchanged(entry.outputs());
  }

  private Map<Path, String> inputPrints(Collection<Path> files) throws IOException {
    Map<Path, String> prints = new LinkedHashMap<>();
    for (Path file : files) {
      Path plain = file.normalize();
      if (!inputPrints.containsKey(plain)) {
        inputPrints.put(plain, Fingerprint.of(plain));
      }
      prints.put(plain, inputPrints.get(plain));
    }
    return prints;
  }

  /**
   * A file that is no spec by itself is not at fault if a spec includes it. Files that only include
   * each other keep their errors.
   */
  private void dropFragments() {
    Set<Path> includedByAny = new HashSet<>();
    generated.forEach((spec, result) -> includedByAny.addAll(includes(spec, result)));
    Set<Path> fragments = new HashSet<>();
    kept.forEach(entry -> fragments.addAll(entry.inputs().keySet()));
    generated.forEach(
        (spec, result) -> {
          if (result.succeeded() || !includedByAny.contains(spec)) {
            fragments.addAll(includes(spec, result));
          }
        });
    generated.entrySet().removeIf(e -> !e.getValue().succeeded() && fragments.contains(e.getKey()));
  }

  private static List<Path> includes(Path spec, Result result) {
    return result.inputs().stream().map(Path::normalize).filter(p -> !p.equals(spec)).toList();
  }

  private void reportClashes() throws IOException {
    OutputClaims claims = new OutputClaims(job.options().encoding());
    for (Entry entry : kept) {
      // Another job's spec may have changed, and be about to give its class up.
      if (entry.folder().equals(job.folder()) && Fingerprint.unchanged(entry.inputs())) {
        List<String> files =
            entry.outputs().keySet().stream()
                .map(file -> job.folder().relativize(file).toString().replace('\\', '/'))
                .toList();
        claims.claim(entry.spec(), files).ifPresent(report::diagnostic);
      }
    }
    generated.forEach(
        (spec, result) ->
            claims
                .claim(spec, result.files().stream().map(GeneratedFile::path).toList())
                .ifPresent(report::diagnostic));
  }

  /** Removes first: where file names ignore case, an orphan may be a new output as well. */
  private void commit() throws IOException {
    Set<Path> wanted = new HashSet<>();
    kept.forEach(entry -> wanted.addAll(entry.outputs().keySet()));
    for (Result result : generated.values()) {
      result.files().forEach(file -> wanted.add(job.folder().resolve(file.path())));
    }
    for (Entry entry : ledger.entries()) {
      for (Map.Entry<Path, String> output : entry.outputs().entrySet()) {
        if (!wanted.contains(output.getKey())) {
          remove(output.getKey(), output.getValue());
        }
      }
    }
    try {
      for (Map.Entry<Path, Result> each : generated.entrySet()) {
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

  private void write(Path spec, Result result) throws IOException {
    Map<Path, String> outputs = new LinkedHashMap<>();
    for (GeneratedFile file : result.files()) {
      Path written = file.writeTo(job.folder());
      outputs.put(written, Fingerprint.of(written));
      report.wrote(written, spec);
    }
    kept.add(entry(spec, inputPrints(result.inputs()), outputs));
  }

  private Entry entry(Path spec, Map<Path, String> inputs, Map<Path, String> outputs) {
    return new Entry(job.name(), job.settings(), spec, job.folder(), inputs, outputs);
  }
}
