package dev.munch.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.cli.Invocation;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each name that a program, a script or a pom may have used is still there, with its type. */
class ReleasedApiTest {
  private static final String MAVEN = "org.apache.maven.plugins.annotations.";

  /** The Java of these specs also uses the private members that the docs promise to actions. */
  private static final List<String> FORMS =
      List.of(
          "grammars/calc.lex",
          "forms/chars.lex",
          "forms/bytes.lex",
          "forms/parsed.lex",
          "forms/reader.flex",
          "forms/sequence.flex",
          "forms/cup.flex",
          "forms/standalone.flex");

  private static final String TERMINALS =
      "interface Terminals { int EOF = 0, error = 1, ASSIGN = 2, INT_LITERAL = 3; }";

  @Test
  void theLibraryHasItsClasses() throws Exception {
    List<String> today = new ArrayList<>();
    for (String name : owners("library.txt")) {
      today.addAll(Signatures.exported(Class.forName(name)));
    }
    Release.assertStillHas("library.txt", today);
  }

  @Test
  void eachFormOfScannerHasItsMembers() throws IOException {
    Map<String, String> files = new HashMap<>();
    for (String form : FORMS) {
      Result result = Munch.generate(Release.FOLDER.resolve(form), Options.defaults());
      assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
      for (GeneratedFile file : result.files()) {
        files.put(file.path(), file.text());
      }
    }
    Release.assertStillHas("Parsed.tokens", files.remove("Parsed.tokens").lines().toList());
    files.put("Terminals.java", TERMINALS);
    Compilation compiled =
        InMemoryCompiler.sharingClassPath().withOptions("--release", "8").compile(files);
    List<String> today = new ArrayList<>();
    for (String name : owners("generated.txt")) {
      today.addAll(Signatures.inPackage(compiled.load(name)));
    }
    Release.assertStillHas("generated.txt", today);
  }

  @Test
  void eachCommandHasItsFlags() throws IOException {
    List<String> today = new ArrayList<>();
    for (String command : owners("flags.txt")) {
      today.addAll(flags(command));
    }
    Release.assertStillHas("flags.txt", today);
  }

  /** Reads the help: each name of an option, whether it takes a value, and each of its choices. */
  static List<String> flags(String command) {
    List<String> flags = new ArrayList<>();
    Matcher option =
        Pattern.compile("(?m)^ {2,6}(-[-\\w]+(?:, +-[-\\w]+)*)(?: {1,2}([A-Z]+\\b|\\S+[|]\\S+))?")
            .matcher(Invocation.of(command, "--help").out());
    while (option.find()) {
      String value = option.group(2) == null ? "" : option.group(2);
      for (String name : option.group(1).split(", +", -1)) {
        for (String choice : value.replaceAll("^[A-Z]+$", "VALUE").split("[|]", -1)) {
          flags.add((command + ": " + name + " " + choice).strip());
        }
      }
    }
    return flags;
  }

  @Test
  void eachGoalHasItsParameters() throws IOException {
    Release.assertStillHas("plugin.txt", goals());
  }

  /** Maven's annotations are in the class files, but reflection does not see them. */
  static List<String> goals() {
    List<String> facts = new ArrayList<>();
    for (JavaClass type : new ClassFileImporter().importPackages("dev.munch.maven")) {
      if (type.isAnnotatedWith(MAVEN + "Mojo")) {
        JavaAnnotation<?> mojo = type.getAnnotationOfType(MAVEN + "Mojo");
        String goal = mojo.get("name").orElseThrow() + ": ";
        facts.add(goal + "runs in " + mojo.get("defaultPhase").orElseThrow());
        for (JavaField field : type.getAllFields()) {
          field
              .tryGetAnnotationOfType(MAVEN + "Parameter")
              .filter(parameter -> parameter.get("readonly").orElseThrow().equals(false))
              .ifPresent(parameter -> facts.addAll(parameter(goal, field, parameter)));
        }
      }
    }
    return facts.stream().sorted().toList();
  }

  private static List<String> parameter(String goal, JavaField field, JavaAnnotation<?> parameter) {
    String name = goal + field.getName();
    String type = name + " takes " + field.reflect().getGenericType().getTypeName();
    Object property = parameter.get("property").orElseThrow();
    return property.equals("") ? List.of(type) : List.of(type, name + " is set by " + property);
  }

  /** Returns what stands before the colon in the lines of a listing, nested classes aside. */
  private static List<String> owners(String listing) throws IOException {
    return Release.lines(listing).stream().map(l -> l.split("[:$]", 2)[0]).distinct().toList();
  }
}
