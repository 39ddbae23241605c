package dev.munch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Any JFlex spec, passed by path. Its scanning method is called until the input ends.
 *
 * @param arguments those of the scanner's constructor, in Java, where {@code reader} is the input
 */
record GivenSpec(Path file, List<Path> classPath, String arguments) implements Rules {
  @Override
  public Path spec(Contender contender, Path folder) {
    return file;
  }

  @Override
  public Driver driver(Contender contender) throws IOException {
    String spec = Files.readString(file);
    String folder = find(spec, "package\\s+([\\w.]+);", "");
    String name = find(spec, "%class\\s+(\\w+)", "Yylex");
    String next = "scanner." + find(spec, "%function\\s+(\\w+)", "yylex") + "()";
    return new Driver(
            folder.isEmpty() ? name : folder + "." + name,
            Driver.Input.STRING,
            arguments.replaceAll("\\breader\\b", "new StringReader(input)"),
            "",
            "for (var token = %1$s; !scanner.yyatEOF(); token = %1$s)".formatted(next),
            "kind(token)",
            "0",
            "scanner.yylength()")
        .withNewScanners();
  }

  private static String find(String spec, String lineStart, String otherwise) {
    Matcher found = Pattern.compile("(?m)^" + lineStart).matcher(spec);
    return found.find() ? found.group(1) : otherwise;
  }
}
