package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.plan.Feature;
import dev.munch.plan.Technique;

/**
 * Writes the window: the part of the input that the loop sees. A text in memory is copied into it
 * too, as the loop is faster on an array with a sentinel. The window keeps the current token and
 * the unit before it, which tells whether a line starts there. It slides only when full, and grows
 * only when one match fills half of it.
 */
final class Window extends Part {
  private static final int SIZE = 8192;

  /** Far more than a working source gives in a row, and soon over for one that never gives more. */
  private static final int MAX_EMPTY_READS = 10_000;

  private final int maxToken;
  private final String unit = encoding.unit();

  /** The units after the limit: the sentinel, and the rest of a word that starts with it. */
  private final int spare = has(Technique.WORD_SEARCH) ? Long.BYTES : 1;

  Window(EmitContext context, int maxToken) {
    super(context, Section.INPUT);
    this.maxToken = maxToken;
  }

  @Override
  protected void addMembers() {
    out.constant("MAX_TOKEN", maxToken, "The longest token, in " + unit + "s.");
    out.constant("MAX_READ", maxToken + ScanLoop.MAX_OVERSHOOT, "How far a match may read.");
    out.constant("WINDOW", SIZE, "The window's usual size.");
    // The text of <<ELSE>> stays while a match behind it is tried.
    long longest = (has(Feature.ELSE_RULES) ? 2L : 1L) * maxToken + ScanLoop.MAX_OVERSHOOT;
    out.constant("MAX_WINDOW", Math.min(longest * 5 / 4 + SIZE, Integer.MAX_VALUE - 8), "");
    out.field(
        "private static final " + unit + " #SENTINEL = " + encoding.sentinel(),
        "It stops the loop, which needs no other test for the window's end.");
    out.field("private " + encoding.sourceType() + " #source", "The input, if it is in memory.");
    out.field("private int #sourceLength", "");
    out.field("private int #rangeStart", "");
    out.field("private int #rangeEnd", "");
    out.field("private " + encoding.streamType() + " #stream", "The input, if it is not.");
    out.field("private boolean #exhausted", "Whether the input has nothing left to read.");
    out.field(
        "private " + unit + "[] #window",
        "The input from one " + unit + " before the token, and the sentinel at the limit.");
    out.field("private int #limit", "");
    out.field("private long #offset", "Where the window starts in the input.");
    out.field("private int #tokenStart", "");
    out.field("private int #tokenEnd", "");
    addOpen();
    addFill();
    addRead();
    addSlide();
    out.method(
        "private @RuntimeException #tooLong()",
        "",
        "$C\nreturn LimitException.at(this, \"a token is longer than \" + #MAX_TOKEN + $S);",
        all(Hook.FORGET),
        " " + unit + "s (%max-token)");
  }

  private void addOpen() {
    out.method(
        "private void #open(%s text, %s in, int from, int to, int length%s)"
            .formatted(
                encoding.sourceType(),
                encoding.streamType(),
                has(Feature.RESTART) ? ", boolean resumes" : ""),
        "",
        """
        if (from < 0 || from > to || to > length) {
          // As an object, so that verifying this class does not load that one.
          @Object error = new @IndexOutOfBoundsException("no range " + from + " to " + to + " in the text");
          throw (@RuntimeException) error;
        }
        $C
        #source = text;
        #sourceLength = length;
        #rangeStart = $C;
        #rangeEnd = to;
        #stream = in;
        #exhausted = false;
        int size = (text == null ? #WINDOW : @Math.min(to - from, #WINDOW)) + $L;
        if (#window == null || #window.length < size) {
          #window = new $L[size];
          $C
        }
        #window[0] = '\\n';
        #window[1] = #SENTINEL;
        #limit = #tokenStart = #tokenEnd = 1;
        #offset = from - 1L;
        $C
        if (text != null) {
          #fill();
        }
        $C
        """,
        all(Hook.BEFORE_RESET),
        has(Feature.RESTART) ? "resumes ? 0 : from" : "from",
        spare + 3,
        unit,
        all(Hook.NEW_WINDOW),
        all(Hook.RESET),
        java.declares("onReset()") ? "onReset();" : "");
  }

  private void addFill() {
    out.method(
        "private boolean #fill()",
        "Reads more input, and tells whether there was any.",
        """
        if (#exhausted) {
          return false;
        }
        $C
        if (#window.length - #limit < $L) {
          #slide();
        }
        int count = -1;
        try {
          count = #read(#window.length - $L - #limit);
        } catch (@IOException e) {
          #window[#limit] = #SENTINEL;
          throw new @UncheckedIOException(#placeOf(#limit) + ": " + e.getMessage(), e);
        } finally {
          #limit += @Math.max(count, 0);
          #window[#limit] = #SENTINEL;
        }
        $C
        return count > 0;
        """,
        all(Hook.REFILL),
        spare + 2,
        spare,
        encoding.byteOrderMarkWidth() == 0 ? "" : passByteOrderMark());
  }

  private Code passByteOrderMark() {
    return Code.of(
        """
        if (end() == #rangeStart && $C) {
          // A byte-order mark is passed over, and the first line starts after it.
          #tokenStart = #tokenEnd += $L;
          #window[#tokenEnd - 1] = '\\n';
          $C
        }
        """,
        encoding.isByteOrderMark("#tokenEnd"),
        encoding.byteOrderMarkWidth(),
        all(Hook.BYTE_ORDER_MARK));
  }

  private void addRead() {
    out.method(
        "private int #read(int room) throws @IOException",
        "",
        """
        if (#source != null) {
          $C
          int count = #copy((int) @Math.min(room, #rangeEnd - #offset - #limit));
          #exhausted = #offset + #limit + count == #rangeEnd;
          return count;
        }
        for (int tries = 0; tries < $L; tries++) {
          int count = #stream.read(#window, #limit, room);
          if (count != 0) {
            #exhausted = count < 0;
            return count;
          }
          @Thread.yield();
        }
        throw new @IOException("the input gives nothing, but has not ended");
        """,
        // An editor may want only a token or two, so the pieces start small and double.
        with(Feature.RESTART, "room = @Math.min(room, #limit + 64);"),
        MAX_EMPTY_READS);
    out.method(
        "private int #copy(int count)",
        "",
        "int from = (int) (#offset + #limit);\n$C\nreturn count;",
        encoding.copySource());
  }

  private void addSlide() {
    out.method(
        "private void #slide()",
        "Makes room by dropping what lies before the token, and grows if that is not much.",
        """
        int dropped = $C - 1;
        $C
        $L[] old = #window;
        #limit -= dropped;
        if (#limit + $L > old.length / 2 && old.length < #MAX_WINDOW) {
          #window = new $L[(int) @Math.min(2L * old.length, #MAX_WINDOW)];
          $C
        }
        @System.arraycopy(old, dropped, #window, 0, #limit + 1);
        #offset += dropped;
        #tokenStart -= dropped;
        #tokenEnd -= dropped;
        """,
        has(Feature.ELSE_RULES) ? "(#runStart > 0 ? #runStart : #tokenStart)" : "#tokenStart",
        all(Hook.SLIDE),
        unit,
        spare,
        unit,
        all(Hook.NEW_WINDOW));
  }
}
