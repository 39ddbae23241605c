package dev.munch.gradle;

import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Optional;

/** How specs are read. The {@code munch} block sets these for all tasks, and a task for itself. */
public interface MunchOptions {
  /** The charset of specs that have no byte-order mark. The default is UTF-8. */
  @Input
  @Optional
  Property<String> getEncoding();

  /** The specs' language, {@code munch} or {@code jflex}. By default each file decides. */
  @Input
  @Optional
  Property<String> getDialect();

  /** The version that JFlex specs were written for: {@code jlex}, or 1.4 to 1.9, the default. */
  @Input
  @Optional
  Property<String> getCompat();

  /** Whether JFlex specs get the class that the IntelliJ platform needs. */
  @Input
  @Optional
  Property<Boolean> getIntellij();

  /** Whether JFlex specs follow JLex where the two differ. */
  @Input
  @Optional
  Property<Boolean> getJlex();

  /** Whether the dot in JFlex specs matches everything but LF. */
  @Input
  @Optional
  Property<Boolean> getLegacyDot();

  /** Whether a warning fails the build. */
  @Input
  @Optional
  Property<Boolean> getFailOnWarning();

  /** How much work building one DFA may take, in millions of units. */
  @Input
  @Optional
  Property<Integer> getWorkLimit();
}
