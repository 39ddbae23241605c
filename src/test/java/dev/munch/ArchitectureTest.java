package dev.munch;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A layer may use those before it. */
  private static final List<String> LAYERS =
      List.of(
          "dev.munch.diagnostic..",
          "dev.munch.unicode..",
          "dev.munch.regex..",
          "dev.munch.spec..",
          "dev.munch.read..",
          "dev.munch.automata..",
          "dev.munch.lint..",
          "dev.munch.table..",
          "dev.munch.plan..",
          "dev.munch.emit..",
          "dev.munch.pipeline..",
          "dev.munch",
          "dev.munch.explain..",
          "dev.munch.run..",
          "dev.munch.lsp..",
          "dev.munch.driver..",
          "dev.munch.cli..",
          "dev.munch.maven..",
          "dev.munch.ant..");

  private static final String[] API = {"dev.munch", "dev.munch.diagnostic"};

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Munch.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(MAIN);
  }

  @Test
  void importsPointUpTheList() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      String[] later = LAYERS.subList(layer + 1, LAYERS.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .allowEmptyShould(true)
          .check(MAIN);
    }
  }

  @Test
  void eachLibraryStaysWhereItIsNeeded() {
    confine("picocli..", "dev.munch.cli..");
    confine("org.apache.maven..", "dev.munch.maven..");
    confine("org.apache.tools.ant..", "dev.munch.ant..");
    confine("org.eclipse.lsp4j..", "dev.munch.lsp..");
    confine("com.google.gson..", "dev.munch.lsp..");
    confine("org.eclipse.elk..", "dev.munch.explain..");
    confine("com.palantir.javapoet..", "dev.munch.emit..");
  }

  private static void confine(String library, String user) {
    noClasses()
        .that(not(resideInAPackage(user)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> shown =
        MAIN.that(resideInAnyPackage(API)).stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaMember::getAllInvolvedRawTypes)
            .flatMap(types -> types.stream().map(JavaClass::getPackageName))
            .filter(name -> !name.startsWith("java."))
            .distinct()
            .toList();

    assertThat(shown).containsExactlyInAnyOrder(API);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().and().doNotHaveModifier(SYNTHETIC).should().beFinal().check(MAIN);
  }
}
