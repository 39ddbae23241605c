package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.Spelling;
import dev.munch.spec.Action;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands after a rule's arrow, and the reading of it. */
public final class Commands {
  /** What editors offer after an arrow, and what a misspelt command is compared with. */
  public static final List<String> NAMES =
      List.of("when", "skip", "more", "hidden", "begin", "push", "pop");

  private static final String HELP =
      "the commands are `when { condition }`, `skip`, `more`, `hidden`, `begin(mode)`, `push(mode)`, `pop` and `{ Java }`";

  private static final Pattern ARGUMENT = Pattern.compile("\\h*+\\([\\w\\h]*+\\)");

  /** {@code begin} or {@code push}; or {@code pop}, which has no mode. */
  record Switch(Span span, boolean pushes, @Nullable Span mode) {}

  final List<Switch> switches = new ArrayList<>();
  Action.Emit emit = Action.Emit.TOKEN;
  @Nullable Span hidden;
  @Nullable JavaCode code;
  @Nullable JavaCode guard;

  Commands() {}

  boolean isEmpty() {
    return switches.isEmpty()
        && emit == Action.Emit.TOKEN
        && code == null
        && guard == null
        && hidden == null;
  }

  /** Reads the arrow and the commands, if they follow on this line or the next. */
  void read(Cursor in) {
    int end = in.index();
    in.skipLines();
    if (!in.take("->")) {
      in.moveTo(end);
      return;
    }
    boolean first = true;
    do {
      end = in.index();
      in.skipBlanks();
      if (in.atLineEnd()) {
        in.skipLines();
        if (in.atItem() || in.peek() == Cursor.END) {
          in.moveTo(end);
          in.skipBlanks();
        }
      }
      if (in.at("{")) {
        action(in);
        return;
      }
      command(in, first);
      first = false;
      in.skipBlanks();
    } while (in.take(",") || in.at("{"));
  }

  /** Reads the Java in the braces that open here. */
  private static JavaCode java(Cursor in, String what) {
    int close = JavaText.closingBrace(in.source().text(), in.index());
    if (close < 0) {
      throw in.fail(
          "unclosed-action",
          in.here(),
          "this " + what + " is never closed",
          "add `}`; braces in Java's strings, characters and comments do not count");
    }
    JavaCode code = new JavaCode(in.source().span(in.index() + 1, close));
    in.listener().java(code);
    in.moveTo(close + 1);
    return code;
  }

  private void guard(Cursor in, Span when, boolean first) {
    in.skipBlanks();
    if (!in.at("{")) {
      throw in.expected("`{`", "write `when { condition }`");
    }
    guard = java(in, "guard");
    List<Span> tokens = JavaText.tokens(guard);
    if (!first) {
      in.error(
          "misplaced-guard",
          when,
          "a rule has one guard, before its other commands",
          "move it right behind the `->`, and join conditions with `&&`");
    } else if (tokens.isEmpty() || tokens.get(tokens.size() - 1).text().equals(";")) {
      in.error(
          "syntax",
          in.from(when.start()),
          "a guard is one Java expression",
          "write the condition alone, without `return` or `;`");
    }
  }

  private void action(Cursor in) {
    code = java(in, "action");
    in.skipBlanks();
    if (in.at(",")) {
      throw in.expected("the end of the rule", "put the Java action after all other commands");
    }
  }

  private void command(Cursor in, boolean first) {
    int start = in.index();
    String name = in.name();
    switch (name) {
      case "when" -> guard(in, in.from(start), first);
      case "skip", "more" -> {
        if (emit != Action.Emit.TOKEN) {
          in.report(
              Diagnostic.error(
                      "conflicting-commands",
                      in.from(start),
                      "a rule takes one `skip` or one `more`",
                      "keep `skip` to drop the text, or `more` to start the next token with it")
                  .withReplacement(in.from(in.source().text().lastIndexOf(',', start)), ""));
        }
        emit = name.equals("skip") ? Action.Emit.SKIP : Action.Emit.MORE;
      }
      case "hidden" -> hidden = in.from(start);
      case "begin", "push" -> {
        Span mode = mode(in, name);
        add(in, new Switch(in.from(start), name.equals("push"), mode));
      }
      case "pop" -> add(in, new Switch(in.from(start), false, null));
      case "" -> throw in.expected("a command", HELP + "; to match an arrow, write `\"->\"`");
      default -> throw in.fail(unknown(in.from(start)));
    }
  }

  /** Only a push keeps the mode that the command before it has entered. */
  private void add(Cursor in, Switch change) {
    Switch last = switches.isEmpty() ? null : switches.get(switches.size() - 1);
    switches.add(change);
    if (last == null || last.mode() == null || change.pushes()) {
      return;
    }
    String entered = last.mode().text();
    Diagnostic warning =
        Diagnostic.warning(
            "undone-command",
            last.span(),
            "`"
                + change.span().text()
                + "` leaves the mode `"
                + entered
                + "` at once, before it scans anything",
            change.mode() == null
                ? "keep one of the two commands"
                : "keep one of the two commands; to come back to `"
                    + entered
                    + "` with `pop`, make the second `push("
                    + change.mode().text()
                    + ")`");
    if (change.mode() != null) {
      warning = warning.withReplacement(change.span(), "push(" + change.mode().text() + ")");
    }
    in.report(warning);
  }

  private static Diagnostic unknown(Span name) {
    String message = "there is no command `" + name.text() + "`";
    Function<String, Diagnostic> error =
        fix -> Diagnostic.error("unknown-command", name, message, fix);
    return switch (name.text()) {
      case "pushMode" -> error.apply("write `push(mode)`").withReplacement(name, "push");
      case "popMode" -> error.apply("write `pop`").withReplacement(name, "pop");
      case "mode", "yybegin" -> error.apply("write `begin(mode)`").withReplacement(name, "begin");
      case "channel" ->
          error
              .apply("write `hidden` for a token that parsers pass over, or `skip` to drop it")
              .withReplacement(withArgument(name), "hidden");
      case "type", "return" ->
          error.apply("the rule's name gives the token's kind, and rules may share a name");
      default -> Spelling.suggest(error.apply(HELP), name.text(), NAMES);
    };
  }

  private static Span withArgument(Span name) {
    MatchResult argument = Idiom.at(ARGUMENT, name.source(), name.end());
    return argument == null ? name : name.source().span(name.start(), argument.end());
  }

  private static Span mode(Cursor in, String command) {
    String fix = "write `" + command + "(mode)`";
    in.skipBlanks();
    if (!in.take("(")) {
      throw in.expected("`(`", fix);
    }
    in.skipBlanks();
    int start = in.index();
    if (in.name().isEmpty()) {
      throw in.expected("the name of a mode", fix);
    }
    Span mode = in.from(start);
    in.listener().modeUse(mode);
    in.skipBlanks();
    if (!in.take(")")) {
      throw in.expected("`)`", fix);
    }
    return mode;
  }
}
