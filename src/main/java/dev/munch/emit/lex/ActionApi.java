package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;

/** Writes the private methods that actions call, each only if the spec uses it. */
final class ActionApi {
  private final ClassBuilder out;
  private final Features uses;

  ActionApi(Parts parts) {
    this.out = parts.out();
    this.uses = parts.uses();
  }

  void addMembers(Stepping stepping) {
    out.field("private Kind #tokenKind", "The kind of the token that an action is making.");
    out.field("private boolean #emitting", "Whether the action makes a token at all.");
    if (uses.mentions("kind")) {
      out.method("private Kind kind()", "Returns the token's kind so far.", "return #tokenKind;");
    }
    if (uses.mentions("setKind") || uses.modal()) {
      out.method(
          "private void setKind(Kind kind)",
          "Makes the text a token of this kind, even if it was to be skipped or held.",
          out.code("this.#tokenKind = @Objects.requireNonNull(kind);\n#emitting = true;")
              .addIf(uses.holds(), "#holding = false;"));
    }
    if (uses.skipsInActions()) {
      out.method(
          "private void skip()",
          "Drops the text.",
          out.code("#emitting = false;").addIf(uses.holds(), "#holding = false;"));
    }
    stepping.addEndRules();
    if (uses.queues()) {
      addQueue();
    }
    if (uses.holds()) {
      out.field("private boolean #holding", "Whether the next match adds to the token's text.");
      out.method(
          "private void more()",
          "Holds the text as the start of the next token.",
          "#emitting = false;\n#holding = true;");
    }
    if (uses.givesBack()) {
      addGiveBack();
    }
  }

  private void addGiveBack() {
    out.field("private int #matchStart", "Where the rule's own match starts, after any held text.");
    Code code =
        out.code(
            """
            int end = #tokenEnd;
            int left = count;
            while (left > 0 && end > #matchStart) {
            """);
    code.add(
        uses.utf8()
            ? """
              do {
                end--;
              } while ((#window[end] & 0xC0) == 0x80);
              left -= @Character.charCount(#decode(#window, end, #limit));
              """
            : """
              int width = @Character.charCount(@Character.codePointBefore(#window, end, #matchStart));
              end -= width;
              left -= width;
              """);
    code.add(
        """
        }
        if (count < 0 || left > 0) {
          throw new @IllegalArgumentException(#placeOf(#tokenStart)
              + ": cannot give back " + count + " chars of this match");
        }
        #tokenEnd = end;
        """);
    out.method(
        "private void giveBack(int count)",
        "Returns the text's last chars to the input. A code point that is cut goes back whole.",
        code);
    if (uses.mentions("matchLength")) {
      out.method(
          "private int matchLength()",
          "Returns how many of the text's chars are this rule's own match, and were not held.",
          uses.utf8()
              ? """
                int length = #tokenEnd - #matchStart;
                return new @String(#window, #matchStart, length, @StandardCharsets.UTF_8).length();
                """
              : "return #tokenEnd - #matchStart;");
    }
    if (uses.mentions("keep")) {
      out.method(
          "private void keep(int count)",
          "Returns all but the text's first chars to the input.",
          uses.utf8()
              ? "giveBack(text().length() - count);"
              : "giveBack(#tokenEnd - #tokenStart - count);");
    }
  }

  private void addQueue() {
    out.field("private final @ArrayDeque<Kind> #queued = new @ArrayDeque<>()", "");
    out.method(
        "private void queue(Kind kind)",
        "Adds an empty token after this one.",
        "#queued.add(kind);");
    out.method(
        "private Kind #dequeue()",
        "",
        """
        #tokenStart = #tokenEnd;
        if (#window[#tokenEnd - 1] == '\\r') {
          // Whether the token starts a line depends on what follows.
          #peek(0);
        }
        return #queued.remove();
        """);
  }
}
