package dev.munch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class InMemoryCompilerTest {
  private static final InMemoryCompiler ISOLATED = InMemoryCompiler.isolated(List.of());

  @Test
  void loadsWhatItCompiled() throws ReflectiveOperationException {
    Compilation result =
        ISOLATED.compile(
            Map.of(
                "p/A.java",
                "package p; public class A implements java.util.function.IntSupplier {"
                    + " public int getAsInt() { return B.Inner.two(); } }",
                "p/B.java",
                "package p; class B { static class Inner { static int two() { return 2; } } }"));

    IntSupplier a = (IntSupplier) result.load("p.A").getConstructor().newInstance();
    assertThat(a.getAsInt()).isEqualTo(2);
    assertThat(result.classes()).containsOnlyKeys("p.A", "p.B", "p.B$Inner");
  }

  @Test
  void placesAnErrorInCharsEvenAfterATab() {
    Compilation result = ISOLATED.compile(Map.of("A.java", "class A {\n\tint x = y;\n}"));

    assertThat(result.succeeded()).isFalse();
    assertThat(result.messages()).hasSize(1);
    assertThat(result.messages().get(0).toString())
        .startsWith("A.java:2:10: error: cannot find symbol");
    assertThatThrownBy(() -> result.load("A")).hasMessageContaining("cannot find symbol");
  }

  @Test
  void passesOptionsToJavac() {
    Map<String, String> raw = Map.of("A.java", "class A { java.util.List list; }");

    assertThat(ISOLATED.compile(raw).succeeded()).isTrue();
    assertThat(ISOLATED.withOptions("-Xlint:all", "-Werror").compile(raw).succeeded()).isFalse();
  }

  @Test
  void hidesMunchUnlessAskedToShare() throws ReflectiveOperationException {
    Map<String, String> user = Map.of("A.java", "public class A { public dev.munch.Dialect d; }");

    assertThat(ISOLATED.compile(user).succeeded()).isFalse();
    Class<?> shared = InMemoryCompiler.sharingClassPath().compile(user).load("A");
    assertThat(shared.getField("d").getType()).isSameAs(dev.munch.Dialect.class);
  }
}
