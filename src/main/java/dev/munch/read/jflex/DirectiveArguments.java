package dev.munch.read.jflex;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.util.VersionInfo;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.Spelling;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** Reads what follows a directive. */
final class DirectiveArguments {
  private static final int LARGEST_BUFFER = 1 << 30;

  private final Cursor in;
  private final Span directive;
  private final JFlexVersion version;

  DirectiveArguments(Cursor in, Span directive, JFlexVersion version) {
    this.version = version;
    this.in = in;
    this.directive = directive;
  }

  /** Reads the rest of the line, which must hold {@code what}. JLex reads just a word. */
  Span line(String what) {
    Lexemes.skipBlanks(in);
    Span text = version == JFlexVersion.JLEX ? Lexemes.word(in, "") : Lexemes.restOfLine(in);
    if (text.start() == text.end()) {
      throw missing(what);
    }
    return text;
  }

  private Cursor.Abandoned missing(String what) {
    return Lexemes.expected(in, what, "write " + what + " after `" + directive.text() + "`");
  }

  /** Reads a name for the generated Java. */
  Span name() {
    Lexemes.skipBlanks(in);
    Span name = Lexemes.name(in);
    if (name.start() == name.end()) {
      throw missing("a name");
    }
    if (SourceVersion.isKeyword(name.text(), SourceVersion.RELEASE_17)) {
      in.error(
          "bad-java-name", name, "`" + name.text() + "` is a Java keyword", "choose another name");
    }
    return name;
  }

  int size() {
    Span size = line("a size");
    if (!size.text().matches("[0-9]{1,10}") || Long.parseLong(size.text()) > LARGEST_BUFFER) {
      throw in.fail(
          "bad-directive",
          size,
          "`" + size.text() + "` is not a buffer size",
          "write a decimal number up to " + LARGEST_BUFFER);
    }
    return Integer.parseInt(size.text());
  }

  String numberOrName() {
    Span value = line("a size");
    if (!value.text().matches("0[0-7]{0,10}|[1-9][0-9]{0,9}|0[xX][0-9a-fA-F]{1,8}")
        && !SourceVersion.isName(value.text(), SourceVersion.RELEASE_17)) {
      throw in.fail(
          "bad-directive",
          value,
          "`" + value.text() + "` is neither a number nor a name",
          "write a Java `int` literal, or the name of a constant or field");
    }
    return value.text();
  }

  /** Reads a version of Unicode, and returns it with two parts. */
  String unicodeVersion() {
    Span given = line("a version");
    String[] parts = given.text().split("\\.", 3);
    String name = parts[0] + "." + (parts.length > 1 ? parts[1] : "0");
    if (!given.text().matches("[0-9]{1,2}(\\.[0-9]){0,2}") || !isVersion(name)) {
      throw in.fail(
          "bad-directive",
          given,
          "`" + given.text() + "` is not a known version of Unicode",
          "write one such as `15.0`, or none for the newest");
    }
    return name;
  }

  private static boolean isVersion(String version) {
    VersionInfo wanted = VersionInfo.getInstance(version);
    return wanted.compareTo(VersionInfo.UNICODE_1_1_0) >= 0
        && wanted.compareTo(UCharacter.getUnicodeVersion()) <= 0;
  }

  /** Reads exception types, from the line or from a block. */
  List<String> exceptions() {
    String text = directive.text().endsWith("{") ? block().text() : line("an exception").text();
    List<String> types = new ArrayList<>();
    for (String type : Lexemes.squeezed(text).split("[, ]", -1)) {
      if (!type.isEmpty()) {
        types.add(type);
      }
    }
    return types;
  }

  List<String> warningCodes() {
    Span type = line("a warning type");
    Optional<List<String>> codes = WarningTypes.codes(type.text());
    if (codes.isEmpty()) {
      String message = "there is no warning type `" + type.text() + "`";
      Diagnostic error =
          Diagnostic.error("unknown-warning", type, message, "write " + WarningTypes.NAMES);
      throw in.fail(
          Spelling.suggest(error, type.text(), List.of(WarningTypes.NAMES.split(", | or "))));
    }
    return codes.get();
  }

  /** Reads the lines up to the one that starts with the directive's closing twin. */
  JavaCode block() {
    String closing = directive.text().replace('{', '}');
    boolean fromSameLine = version == JFlexVersion.JLEX;
    int start = fromSameLine ? in.index() : Math.min(in.lineEnd() + 1, in.source().text().length());
    int end = in.source().text().indexOf("\n" + closing, in.lineEnd()) + 1;
    if (end == 0) {
      in.moveTo(in.source().text().length());
      throw in.fail(
          "unclosed-block",
          directive,
          "this block is never closed",
          "end it with `" + closing + "` at the very start of a later line");
    }
    if (!fromSameLine) {
      ignoreRestOfLine();
    }
    in.moveTo(end + closing.length());
    ignoreRestOfLine();
    return Lexemes.java(in, start, end);
  }

  private void ignoreRestOfLine() {
    Span rest = Lexemes.restOfLine(in);
    if (rest.start() < rest.end()) {
      in.warning(
          "ignored-text",
          rest,
          "text on the line that opens or closes a block is dropped",
          "move it to a line of its own",
          "\n" + rest.text());
    }
    Lexemes.dropLine(in);
  }
}
