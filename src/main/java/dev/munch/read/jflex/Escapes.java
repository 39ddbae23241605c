package dev.munch.read.jflex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.spec.JFlexVersion;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what patterns and classes have in common: escapes, strings, named classes and macros. */
final class Escapes {
  private static final Map<String, String> POSIX =
      Map.of(
          "[:jletter:]", NamedClasses.JAVA_START,
          "[:jletterdigit:]", NamedClasses.JAVA_PART,
          "[:letter:]", "L",
          "[:digit:]", "Nd",
          "[:uppercase:]", "Uppercase",
          "[:lowercase:]", "Lowercase");

  private Escapes() {}

  /** Reads a named class or a macro's use, if one stands here. */
  static @Nullable Term reference(Cursor in, JFlexVersion version) {
    if (in.peek() == '{') {
      return macroUse(in);
    }
    int start = in.index();
    if (in.at("[:")) {
      for (Map.Entry<String, String> posix : POSIX.entrySet()) {
        if (in.take(posix.getKey())) {
          return new Term.Named(posix.getValue(), false, in.from(start));
        }
      }
    }
    if (in.peek() != '\\' || version.isBefore(JFlexVersion.V1_5)) {
      return null;
    }
    int letter = in.peek(1);
    String name =
        switch (letter) {
          case 'd', 'D' -> "Nd";
          case 's', 'S' -> "White_Space";
          case 'w', 'W' -> NamedClasses.WORD;
          default -> null;
        };
    if (name != null) {
      in.moveTo(start + 2);
    } else if (in.take("\\p{") || in.take("\\P{")) {
      name = property(in);
    } else {
      return null;
    }
    return new Term.Named(name, letter <= 'Z', in.from(start));
  }

  private static String property(Cursor in) {
    int start = in.index();
    while (in.peek() != '}') {
      if (Lexemes.atLineEnd(in)) {
        throw Lexemes.expected(in, "`}`", "write a property as in `\\p{Letter}`");
      }
      in.next();
    }
    String name = in.from(start).text();
    in.next();
    return name;
  }

  /** Reads a macro's use if one stands here, and tells the listener. */
  private static Term.@Nullable Macro macroUse(Cursor in) {
    Term.Macro macro = macro(in);
    if (macro != null) {
      int name = in.source().text().indexOf(macro.name(), macro.span().start());
      in.listener().definitionUse(in.source().span(name, name + macro.name().length()));
    }
    return macro;
  }

  /** Reads {@code {name}} if it stands here. */
  static Term.@Nullable Macro macro(Cursor in) {
    int start = in.index();
    if (in.take("{")) {
      Lexemes.skipBlanks(in);
      String name = Lexemes.name(in).text();
      Lexemes.skipBlanks(in);
      if (!name.isEmpty() && in.take("}")) {
        return new Term.Macro(name, in.from(start));
      }
    }
    in.moveTo(start);
    return null;
  }

  /** Reads a string from its opening quote. */
  static String string(Cursor in, JFlexVersion version) {
    Span quote = in.here();
    in.next();
    StringBuilder text = new StringBuilder();
    while (!in.take("\"")) {
      if (Lexemes.atLineEnd(in)) {
        throw in.fail(
            "unclosed-string",
            quote,
            "this string is not closed on its line",
            "end it with `\"`; to match a quote, write `\\\"`");
      }
      text.append(character(in, version));
    }
    return text.toString();
  }

  /** Reads a plain character or an escape. One kind of escape can hold several code points. */
  static String character(Cursor in, JFlexVersion version) {
    int start = in.index();
    if (in.peek() != '\\') {
      return Character.toString(in.next());
    }
    passBackslash(in);
    if (version.readsCodePoints() && in.take("u{")) {
      return braced(in);
    }
    int octal = Math.min(in.digits(8, 0), in.peek() <= '3' ? 3 : 2);
    if (octal > 0) {
      return Character.toString(in.number(8, octal));
    }
    int letter = in.next();
    int width = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 6 : 0;
    int digits = Math.min(in.digits(16, 0), width);
    if (!version.readsCodePoints() && letter != 'x' && digits > 0) {
      boolean known = letter == 'u' || version == JFlexVersion.V1_5;
      return String.valueOf((char) (known ? in.number(16, digits) : letter));
    }
    if (letter == 'u' && digits > 0 && digits < width) {
      in.warning(
          "older-spec",
          in.source().span(start, in.index() + digits),
          "this is the letter `u` and its digits: since JFlex 1.6, the escape takes exactly four",
          "write four digits, or name the spec's version with `--compat 1.5` or older");
    }
    if (width > 0 && digits == width) {
      int value = in.number(16, width);
      if (letter != 'x' && in.digits(16, 0) > 0) {
        warnOfExtraDigit(in, start, width);
      }
      return codePoint(in, value, start);
    }
    return Character.toString(named(letter));
  }

  /** Passes the backslash of an escape, which must go on in its line. */
  static void passBackslash(Cursor in) {
    in.next();
    if (Lexemes.atLineEnd(in)) {
      throw Lexemes.expected(in, "a character after `\\`", "to match a backslash, write `\\\\`");
    }
  }

  /** Returns what a backslash makes of a character: a control character, or else itself. */
  static int named(int letter) {
    int control = "bfnrt".indexOf(letter);
    return control < 0 ? letter : "\b\f\n\r\t".charAt(control);
  }

  private static void warnOfExtraDigit(Cursor in, int start, int width) {
    Span escape = in.source().span(start, in.index() + 1);
    String digits = escape.text().substring(2);
    Diagnostic warning =
        Diagnostic.warning(
            "long-escape",
            escape,
            "this escape takes " + width + " digits, so the next one is a character of its own",
            "put the digits of one code point in braces, as in `\\u{1F600}`");
    if (width == 4 && in.digits(16, 0) == 1) {
      warning = warning.withReplacement(escape, "\\u{" + digits + "}");
    }
    in.report(
        warning.withReplacement(
            escape, "\\u{" + digits.substring(0, width) + "}" + digits.substring(width)));
  }

  private static String braced(Cursor in) {
    StringBuilder text = new StringBuilder();
    Lexemes.skipWhiteSpace(in);
    do {
      int start = in.index();
      int count = Math.min(in.digits(16, 0), 7);
      if (count == 0) {
        throw Lexemes.expected(
            in, "a hexadecimal digit", "write code points as in `\\u{61 1F600}`");
      }
      int value = in.number(16, count);
      text.append(codePoint(in, count > 6 ? Integer.MAX_VALUE : value, start));
      Lexemes.skipWhiteSpace(in);
    } while (!in.take("}"));
    return text.toString();
  }

  private static String codePoint(Cursor in, int value, int start) {
    if (value > Character.MAX_CODE_POINT) {
      throw in.fail(
          "bad-escape",
          in.from(start),
          "this is not a code point",
          "write at most six digits, up to 10FFFF");
    }
    return Character.toString(value);
  }
}
