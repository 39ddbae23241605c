package dev.munch.driver;

import java.util.Optional;
import java.util.stream.Stream;

/** The skeletons that a build may name. Munch knows each by its name, and never reads the file. */
public enum Skeleton {
  DEFAULT("skeleton.default"),

  /** Needs no switch: a spec that calls {@code yypushStream} gets it. */
  NESTED("skeleton.nested"),

  INTELLIJ("idea-flex.skeleton");

  /** The answer to any other. */
  public static final String REFUSAL =
      "Munch has a scan loop of its own and takes no skeleton but skeleton.default,"
          + " skeleton.nested and idea-flex.skeleton; declare the members that yours changes"
          + " between %{ and %} in the spec, and Munch leaves out its own";

  private final String fileName;

  Skeleton(String fileName) {
    this.fileName = fileName;
  }

  /** Takes a path with either kind of slash. */
  public static Optional<Skeleton> named(String path) {
    String slashed = "/" + path.replace('\\', '/');
    return Stream.of(values()).filter(each -> slashed.endsWith("/" + each.fileName)).findFirst();
  }

  /** Returns what to tell the user, whose copy of the file may have edits. */
  public String notice() {
    return "Munch does not read " + fileName + ", so any edit in your copy has no effect";
  }
}
