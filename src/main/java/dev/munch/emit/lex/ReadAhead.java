package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.plan.Feature;

/**
 * Writes {@code lookingAt} and {@code extendThrough}, with which the user's Java reads past the
 * match. If that reading fails in an action, the action is taken back as far as the scanner knows
 * its effects, so that {@code next()} may be called again and loses nothing.
 */
final class ReadAhead extends Part {
  ReadAhead(EmitContext context) {
    super(context, Section.ACTIONS);
  }

  @Override
  protected void addMembers() {
    out.field(
        "private @UncheckedIOException #readFailure",
        "What the input threw when it was read ahead.");
    out.method(
        "private int #readAhead(int ahead)",
        "",
        """
        if (#tokenEnd - #tokenStart + ahead > #MAX_TOKEN + $L) {
          throw #tooLong();
        }
        try {
          return #peek(ahead);
        } catch (@UncheckedIOException e) {
          #readFailure = e;
          throw e;
        }
        """,
        ScanLoop.MAX_OVERSHOOT);
    if (has(Feature.LOOKING_AT)) {
      addLookingAt();
    }
    if (has(Feature.EXTEND_THROUGH)) {
      addExtendThrough();
    }
  }

  private void addLookingAt() {
    out.method(
        "private boolean lookingAt(@String text)",
        "Tells whether the input goes on with this text just past the match.",
        """
        for (int i = 0, ahead = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
          int c = #readAhead(ahead);
          if ($C != text.codePointAt(i)) {
            return false;
          }
          ahead += $C;
        }
        return true;
        """,
        encoding.codePoint("c"),
        encoding.width("c"));
  }

  private void addExtendThrough() {
    out.method(
        "private boolean extendThrough(@String closer)",
        """
        Adds the input up to and including the next closer to the token. If there is none, it adds all
        the rest and returns false. The search is Knuth, Morris and Pratt's, and so linear.
        """,
        """
        int[] wanted = closer.codePoints().toArray();
        int[] borders = new int[wanted.length + 1];
        for (int i = 1; i < wanted.length; i++) {
          borders[i + 1] = #advance(wanted, borders, borders[i], wanted[i]);
        }
        int matched = 0;
        int ahead = 0;
        int c;
        while (matched < wanted.length && (c = #readAhead(ahead)) != #END) {
          matched = #advance(wanted, borders, matched, $C);
          ahead += $C;
        }
        if (#tokenEnd - #tokenStart + ahead > #MAX_TOKEN) {
          throw #tooLong();
        }
        #tokenEnd += ahead;
        return matched == wanted.length;
        """,
        encoding.codePoint("c"),
        encoding.width("c"));
    out.method(
        "private static int #advance(int[] wanted, int[] borders, int matched, int c)",
        "Returns how much of the wanted text is matched after one more code point.",
        """
        while (matched > 0 && wanted[matched] != c) {
          matched = borders[matched];
        }
        return wanted[matched] == c ? matched + 1 : 0;
        """);
  }

  /** Returns the statements that run an action, and take it back if its reading fails. */
  Code undoing(Code action) {
    return Code.of(
        """
        $C
        $C
        try {
          $C
        } catch (@UncheckedIOException e) {
          if (e == #readFailure) {
            // The rule fires again if next() is called again.
            #tokenEnd = $C;
            $C
            $C
            $C
          }
          throw e;
        }
        """,
        with(Feature.MODES, "int modeBefore = #currentMode;\nint depthBefore = #depth;"),
        with(Feature.TOKEN_QUEUE, "int queuedBefore = #queued.size();"),
        action,
        MatchStart.field(has(Feature.MATCH_START)),
        with(Feature.HELD_TEXT, "#holding = true;"),
        with(Feature.MODES, "#currentMode = modeBefore;\n#depth = depthBefore;"),
        with(
            Feature.TOKEN_QUEUE,
            "while (#queued.size() > queuedBefore) {\n#queued.removeLast();\n}"));
  }
}
