package dev.munch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fife.ui.rsyntaxtextarea.TokenMaker;

/**
 * One of RSyntaxTextArea's specs, from its sources jar. It is given a line at a time, as in the
 * editor.
 */
record Highlighter(String language) implements Rules {
  String text() throws IOException {
    return Rules.resource("/" + className().replace('.', '/') + ".flex");
  }

  private String className() {
    return "org.fife.ui.rsyntaxtextarea.modes." + language + "TokenMaker";
  }

  @Override
  public Path spec(Contender contender, Path folder) throws IOException {
    return Files.writeString(folder.resolve(language + "TokenMaker.flex"), text());
  }

  @Override
  public Driver driver(Contender contender) {
    return new Driver(
        className(),
        Driver.Input.SEGMENT,
        "",
        "",
        "for (var t = scanner.getTokenList(input, state, 0); t != null;"
            + " state = t.getType(), t = t.getNextToken())",
        "t.getType()",
        "0",
        "t.length()");
  }

  @Override
  public List<Path> classPath() {
    return List.of(Program.homeOf(TokenMaker.class));
  }
}
