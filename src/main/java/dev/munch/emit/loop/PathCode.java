package dev.munch.emit.loop;

import com.palantir.javapoet.AnnotationSpec;
import dev.munch.emit.encoding.Encoding;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.table.MainPaths;
import dev.munch.unicode.CodePointSet;
import java.util.Set;
import java.util.function.Function;

/**
 * What the code for {@link MainPaths} is made of. Its tests are on the local {@code window[pos]}.
 */
public final class PathCode {
  private static final String UNIT = "window[pos]";

  /** More comparisons than this cost more than a lookup. */
  private static final int MOST_COMPARED = 2;

  /** The code points of one unit, up to the first that is not or may be the sentinel. */
  private final CodePointSet narrow;

  private final String isNarrow;

  public PathCode(Encoding encoding) {
    boolean chars = encoding.unit().equals("char");
    narrow = CodePointSet.range(0, chars ? Character.MIN_SURROGATE - 1 : Byte.MAX_VALUE);
    isNarrow = UNIT + (chars ? " < 0xD800" : " >= 0");
  }

  /** Returns the test that the unit is a whole code point. It may fail on rare ones. */
  public String isNarrow() {
    return isNarrow;
  }

  /**
   * Returns a test that holds only for members of the set, and for all that are {@link
   * MainPaths#COMMON}. It is {@code lookUp} if no comparisons will do.
   */
  public String isIn(CodePointSet set, String lookUp) {
    CodePointSet inside = set.intersect(narrow);
    CodePointSet outside = narrow.minus(set);
    if (isFew(outside)) {
      return outside.isEmpty() ? isNarrow : isNoneOf(outside) + " && " + isNarrow;
    }
    CodePointSet common = set.intersect(MainPaths.COMMON);
    for (int i = 0; i < inside.rangeCount() && !common.isEmpty(); i++) {
      int first = inside.first(i);
      int last = inside.last(i);
      if (common.minus(CodePointSet.range(first, last)).isEmpty()) {
        return first == last
            ? UNIT + " == " + literal(first)
            : "(char) (%s - %s) <= %s".formatted(UNIT, literal(first), last - first);
      }
    }
    return lookUp;
  }

  /** Tells whether {@link #isNoneOf} takes a set. */
  public boolean isFew(CodePointSet set) {
    return set.size() <= MOST_COMPARED && set.minus(narrow).isEmpty();
  }

  /**
   * Returns the test that the unit is none of a few code points, of which there is at least one.
   */
  public String isNoneOf(CodePointSet few) {
    int first = few.first(0);
    int last = few.last(few.rangeCount() - 1);
    String test = UNIT + " != " + literal(first);
    return first == last ? test : test + " && " + UNIT + " != " + literal(last);
  }

  /** Templates give these signs a meaning. */
  private static String literal(int c) {
    return "$#@".indexOf(c) >= 0 ? String.valueOf(c) : Runs.literal(c);
  }

  /** Returns the opposite of a test. */
  public static String not(String test) {
    return test.startsWith(UNIT + " == ") ? test.replace(" == ", " != ") : "!(" + test + ")";
  }

  /** Returns a loop that passes over units. With a bound, the JIT compiler unrolls it. */
  public static Code skip(String bound, String test) {
    return Code.of("while (pos < $C && $C) {\npos++;\n}", bound, test);
  }

  /** Returns the statements that leave the switch in a leg's state if a test holds. */
  public static Code leaveIf(String test, MainPaths.Leg leg) {
    return Code.of("if ($C) { state = $L; break; }", test, leg.row());
  }

  /**
   * Returns the switch on the local {@code state}, given the code for each leg's loop and onward
   * edge.
   */
  public static Code cases(MainPaths paths, Function<MainPaths.Leg, Code> body, String otherwise) {
    Set<Integer> entered = paths.entered();
    Code cases = new Code();
    for (MainPaths.Leg leg : paths.legs()) {
      if (entered.contains(leg.row())) {
        cases.add("case $L:", leg.row());
      }
      cases.add(body.apply(leg));
      if (leg.onward() == null) {
        cases.add("state = $L;\nbreak;", leg.row());
      }
    }
    return Code.of("switch (state) {\n$C\ndefault:\n$C\n}", cases, otherwise);
  }

  /** Adds a method with such a switch. */
  public static void addMethod(ClassBuilder out, String signature, String doc, Code body) {
    out.method(
        out.signature(signature, doc)
            .addAnnotation(
                AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember("value", "$S", "fallthrough")
                    .build()),
        body);
  }
}
