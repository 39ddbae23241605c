package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.loop.LoopOptions;

/**
 * Writes the window: the part of the input that the loop sees. A text in memory is copied into it
 * too, as the loop is faster on an array with a sentinel. The window keeps the current token and
 * the unit before it, which tells whether a line starts there. It slides only when full, and grows
 * only when one match fills half of it.
 */
final class Window {
  private static final int SIZE = 8192;

  /** Far more than a working source gives in a row, and soon over for one that never gives more. */
  private static final int MAX_EMPTY_READS = 10_000;

  private final Parts parts;
  private final ClassBuilder out;
  private final Features uses;
  private final String streamType;

  /** The units that the window has after its limit. */
  private final int spare;

  Window(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
    this.uses = parts.uses();
    this.streamType = uses.utf8() ? "@InputStream" : "@Reader";
    this.spare = 1 + parts.loop().runs().margin();
  }

  void addMembers() {
    int maxToken = parts.facade().maxToken();
    out.constant("MAX_TOKEN", maxToken, "The longest token, in " + parts.unit() + "s.");
    out.constant("WINDOW", SIZE, "The window's usual size.");
    out.constant("MAX_WINDOW", (maxToken + LoopOptions.MAX_OVERSHOOT) * 5L / 4 + SIZE, "");
    out.field(
        "private static final " + parts.unit() + " #SENTINEL = $L",
        "It stops the loop, which needs no other test for the window's end.",
        uses.utf8() ? "(byte) 0xFF" : "0xFFFF");
    out.field("private " + parts.textType() + " #source", "The input, if it is in memory.");
    out.field("private " + streamType + " #stream", "The input, if it is not.");
    out.field("private boolean #exhausted", "Whether the input has nothing left to read.");
    out.field(
        "private " + parts.unit() + "[] #window",
        "The input from one " + parts.unit() + " before the token, and the sentinel at the limit.");
    out.field("private int #limit", "");
    out.field("private long #offset", "Where the window starts in the input.");
    out.field("private int #tokenStart", "");
    out.field("private int #tokenEnd", "");
    addOpen();
    addFill();
    addRead();
    addSlide();
  }

  private void addOpen() {
    Code code =
        out.code(
            """
            #source = text;
            #stream = in;
            #exhausted = false;
            int size = (text == null ? #WINDOW : @Math.min(text.$L - from, #WINDOW)) + $L;
            if (#window == null || #window.length < size) {
              #window = new $L[size];
            """,
            parts.textLength(),
            spare + 3,
            parts.unit());
    parts.loop().runs().viewWindow(code);
    code.add(
        """
            }
            #window[0] = '\\n';
            #window[1] = #SENTINEL;
            #limit = #tokenStart = #tokenEnd = 1;
            #offset = from - 1L;
            #counted = text == null ? 1 : -1;
            #lineNumber = 1;
            #lineStart = from;
            """);
    code.addIf(uses.modal(), "#currentMode = #MODES[0];\n#depth = 0;")
        .addIf(uses.restart(), "#reach = from;")
        .addIf(uses.hasEndRules(), "#endFired = false;")
        .addIf(uses.queues(), "#queued.clear();")
        .addIf(uses.holds(), "#holding = false;")
        .addIf(uses.givesBack(), "#stalledAt = -1;");
    parts.loop().batches().forget(code);
    parts.loop().memo().forget(code);
    code.add("if (text != null) {\n#fill();\n}").addIf(uses.defines("onReset"), "onReset();");
    out.method(
        "private void #open(" + parts.textType() + " text, " + streamType + " in, int from)",
        "",
        code);
  }

  private void addFill() {
    Code code = out.code("if (#exhausted) {\nreturn false;\n}");
    parts.loop().memo().forget(code);
    code.add(
        """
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
        """,
        spare + 2,
        spare);
    int mark = uses.utf8() ? 3 : 1;
    code.add(
        uses.utf8()
            ? "if (end() == 0 && #decode(#window, #tokenEnd, #limit) == 0xFEFF) {"
            : "if (end() == 0 && #window[#tokenEnd] == 0xFEFF) {");
    code.add(
        """
          // A byte-order mark is passed over, and the first line starts after it.
          #tokenStart = #tokenEnd += $L;
          #window[#tokenEnd - 1] = '\\n';
          #counted = #tokenEnd;
          #lineStart = end();
        """,
        mark);
    code.addIf(uses.givesBack(), "#matchStart = #tokenEnd;").add("}\nreturn count > 0;");
    out.method(
        "private boolean #fill()", "Reads more input, and tells whether there was any.", code);
  }

  private void addRead() {
    Code code =
        out.code(
            """
            if (#source != null) {
              int from = (int) (#offset + #limit);
              int count = @Math.min(room, #source.$L - from);
              #exhausted = from + count == #source.$L;
            """,
            parts.textLength(),
            parts.textLength());
    code.add(
        uses.utf8()
            ? "@System.arraycopy(#source, from, #window, #limit, count);"
            : """
              if (#source instanceof @String) {
                ((@String) #source).getChars(from, from + count, #window, #limit);
              } else {
                for (int i = 0; i < count; i++) {
                  #window[#limit + i] = #source.charAt(from + i);
                }
              }
              """);
    code.add(
        """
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
        MAX_EMPTY_READS);
    out.method("private int #read(int room) throws @IOException", "", code);
  }

  private void addSlide() {
    Code code =
        out.code(
            """
            int dropped = #tokenStart - 1;
            if (#counted >= 0) {
              #countWindow(dropped);
              #counted -= dropped;
            }
            """);
    code.addIf(uses.givesBack(), "#matchStart -= dropped;");
    parts.loop().batches().slide(code, "dropped");
    code.add(
        """
            $L[] old = #window;
            #limit -= dropped;
            if (#limit + $L > old.length / 2 && old.length < #MAX_WINDOW) {
              #window = new $L[(int) @Math.min(2L * old.length, #MAX_WINDOW)];
            """,
        parts.unit(),
        spare,
        parts.unit());
    parts.loop().runs().viewWindow(code);
    code.add(
        """
        }
        @System.arraycopy(old, dropped, #window, 0, #limit + 1);
        #offset += dropped;
        #tokenStart -= dropped;
        #tokenEnd -= dropped;
        """);

    out.method(
        "private void #slide()",
        "Makes room by dropping what lies before the token, and grows if that is not much.",
        code);
  }
}
