package dev.munch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;

/** The folder where a workload's text and scanners wait for the JVMs that time them. */
record Arena(Path root, Workload workload) {
  Path textFile() {
    return folder().resolve("text");
  }

  Path folder() {
    return root.resolve(workload.toString());
  }

  private Path folder(Contender contender) {
    return folder().resolve(contender.name().toLowerCase(Locale.ROOT));
  }

  /**
   * Saves the text, builds the scanners and returns the text's token count.
   *
   * @throws IllegalStateException if they do not agree on it
   */
  long prepare(String text, Collection<Contender> contenders) throws Exception {
    Files.createDirectories(folder());
    Files.writeString(textFile(), text);
    Map<Contender, Long> counts = new EnumMap<>(Contender.class);
    for (Contender contender : contenders) {
      contender.build(new Rules(workload), folder(contender));
      counts.put(contender, load(contender).call());
    }
    if (Set.copyOf(counts.values()).size() != 1) {
      throw new IllegalStateException("the token counts for " + workload + " differ: " + counts);
    }
    return counts.values().iterator().next();
  }

  Callable<Long> load(Contender contender) throws IOException, ReflectiveOperationException {
    return Driver.load(folder(contender), contender, workload, Files.readString(textFile()));
  }
}
