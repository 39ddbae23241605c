package dev.munch.read.jflex;

import com.ibm.icu.lang.UCharacter;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.PropertyLookup;
import dev.munch.unicode.CaseFolding;
import dev.munch.unicode.CodePointSet;
import dev.munch.unicode.UnicodeProperties;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Named classes and letter case as JFlex means them, for one version of Unicode. */
final class NamedClasses extends PropertyLookup {
  // A property's name ends at a closing brace, so no spec can spell these three.
  static final String JAVA_START = "}jletter";
  static final String JAVA_PART = "}jletterdigit";
  static final String WORD = "}word";

  /** JFlex goes by case mappings, which tie the dotted and dotless I to the plain one. */
  private static final CodePointSet LETTER_I = CodePointSet.anyOf("Ii\u0130\u0131");

  /** No version has assigned this code point, so it shows what holds for the unassigned. */
  private static final int UNASSIGNED = 0x50000;

  private final CodePointSet tooNew;
  private final Map<CodePointSet, CodePointSet> closed = new HashMap<>();

  /** Takes the version that {@code %unicode} names, such as {@code 9.0}, or null for today's. */
  NamedClasses(@Nullable String version, DiagnosticLog report) {
    super(report);
    tooNew =
        version == null
            ? CodePointSet.NONE
            : union("Assigned").minus(UnicodeProperties.named("Age=" + version).orElseThrow());
  }

  @Override
  protected Optional<CodePointSet> codePoints(String name) {
    return switch (name) {
      case JAVA_START -> Optional.of(union("L", "Nl", "Sc", "Pc"));
      case JAVA_PART ->
          Optional.of(
              new CodePointSet.Builder()
                  .add(0, 8)
                  .add(0xE, 0x1B)
                  .add(0x7F, 0x9F)
                  .add(union("L", "Nl", "Sc", "Pc", "Nd", "Mc", "Mn", "Cf"))
                  .build());
      // JFlex's manual lists Join_Control too, but its scanners do not match that.
      case WORD -> Optional.of(union("Alphabetic", "Nd", "M", "Pc").minus(tooNew));
      default -> property(name);
    };
  }

  private Optional<CodePointSet> property(String name) {
    String loose = name.toLowerCase(Locale.ROOT).replaceAll("[\\s_()-]", "").replace(':', '=');
    Optional<CodePointSet> today =
        UnicodeProperties.named(name)
            .or(() -> UnicodeProperties.named(loose))
            .or(() -> RetiredProperties.named(loose));
    if (loose.startsWith("block=") || loose.startsWith("blk=")) {
      return today;
    }
    return today.map(set -> set.contains(UNASSIGNED) ? set.union(tooNew) : set.minus(tooNew));
  }

  private static CodePointSet union(String... properties) {
    CodePointSet.Builder all = new CodePointSet.Builder();
    for (String property : properties) {
      all.add(UnicodeProperties.named(property).orElseThrow());
    }
    return all.build();
  }

  /** Returns a set of chars with what each maps to. So {@code k} does not bring the Kelvin sign. */
  static CodePointSet withOwnCases(CodePointSet set) {
    CodePointSet.Builder all = new CodePointSet.Builder().add(set);
    for (int range = 0; range < set.rangeCount(); range++) {
      for (int c = set.first(range); c <= Math.min(set.last(range), Character.MAX_VALUE); c++) {
        for (int other :
            new int[] {
              UCharacter.toLowerCase(c), UCharacter.toUpperCase(c), UCharacter.toTitleCase(c)
            }) {
          if (other != c) {
            all.add(other, other);
          }
        }
      }
    }
    return all.build();
  }

  /** Returns a set with the other cases of its letters. */
  CodePointSet caseless(CodePointSet set) {
    CodePointSet result = closed.get(set);
    if (result == null) {
      result = CaseFolding.close(set.minus(tooNew)).minus(tooNew).union(set);
      result = set.intersect(LETTER_I).isEmpty() ? result : result.union(LETTER_I);
      closed.put(set, result);
    }
    return result;
  }
}
