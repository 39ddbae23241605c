package dev.munch.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.run.InMemoryCompiler;
import dev.munch.spec.JavaText;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The generated classes compile whatever the other classes in their package are called. */
class NeighboursTest {
  private static final String RULES =
      """
      %%
      word  : ^ [a-z]+ / "!" -> { if (Character.own) { queue(Kind.WORD); giveBack(0); } }
      open  : "/*" ~"*/" -> more, push(inner)
      blank : " " -> skip
      <inner> close : <<EOF>>
      """;

  @Test
  void classesNamedAsTheJdksDoNoHarm() {
    Map<String, String> sources = new HashMap<>();
    Map.of(
            "a.lex",
            "%package p\n%cup\n%antlr\n%restart\n" + RULES,
            "b.lex",
            "%package p\n%cup\n%antlr\n%input utf8\n%%\nword : \\\" [^\"]* \\\"",
            "d.lex",
            "%package p\n%cursor\n%value int[]\n%tab-width 4\n%%\nword : (?<w> [a-z]+) -> when { previous() == null }\nblank : \" \" -> hidden\nrest : <<ELSE>>",
            "c.flex",
            "package p;\n%%\n%standalone\n%line\n%%\n\"/*\" ~\"*/\" { yypushback(0); }")
        .forEach(
            (name, spec) ->
                Munch.generate(name, spec, Options.defaults()).files().stream()
                    .filter(file -> file.path().endsWith(".java"))
                    .forEach(file -> sources.put(file.path(), file.text())));
    assertThat(sources).hasSize(8);

    Set<String> names = new TreeSet<>(JavaText.words(String.join("\n", sources.values())));
    names.removeIf(name -> !isInTheJdk(name));
    assertThat(names).contains("Character", "Thread", "String", "Override", "Reader");
    StringBuilder neighbours =
        new StringBuilder("package p; interface sym { int EOF = 0, WORD = 2, CLOSE = 3; }");
    names.forEach(name -> neighbours.append("class " + name + " { static boolean own; }\n"));
    sources.put("p/sym.java", neighbours.toString());
    assertThat(InMemoryCompiler.sharingClassPath().compile(sources).messages()).isEmpty();
  }

  private static boolean isInTheJdk(String name) {
    return Stream.of("lang", "io", "util", "nio", "nio/charset")
        .anyMatch(
            folder -> Object.class.getResource("/java/" + folder + "/" + name + ".class") != null);
  }
}
