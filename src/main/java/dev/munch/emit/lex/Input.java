package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/** Writes the constructors and {@code reset}, one of each for every kind of input. */
final class Input extends Part {
  private static final String AFRESH = "Starts afresh on another input.";
  private static final String RANGE =
      "Scans a range, at the whole text's offsets, lines and columns.";

  private final AddedMembers added = new AddedMembers(spec);

  Input(EmitContext context) {
    super(context, Section.INPUT);
  }

  @Override
  protected void addMembers() {
    String length = encoding.length("text");
    add(
        encoding.textType() + " text",
        "Scans " + encoding.textName() + ", which must not change meanwhile.",
        open("text, null, 0, " + length + ", " + length));
    offer(
        encoding.textType() + " text, int from, int to",
        RANGE,
        open("text, null, from, to, " + length));
    if (encoding.takesBuffers()) {
      offer(
          "@ByteBuffer text",
          "Scans the range from a buffer's position to its limit, and moves neither.",
          open("text.duplicate(), null, text.position(), text.limit(), text.limit()"));
      offer(
          "@ByteBuffer text, int from, int to",
          RANGE,
          open("text.duplicate(), null, from, to, text.limit()"));
    }
    String open = open("null, @Objects.requireNonNull(in), 0, 0, 0");
    boolean decodes = encoding.streamType().equals("@Reader");
    if (decodes) {
      add("@Reader in", "Scans what a reader gives. It need not be buffered.", open);
    }
    add(
        "@InputStream in",
        "Scans " + encoding.streamName() + ". It need not be buffered.",
        decodes ? "reset(#Utf8Reader.of(in));" : open);
  }

  private String open(String arguments) {
    return "#open(" + arguments + (has(Feature.RESTART) ? ", false);" : ");");
  }

  private void add(String parameter, String doc, String reset) {
    String name = parameter.substring(parameter.indexOf(' ') + 1);
    out.method("public " + out.name() + "(" + parameter + ")", doc, "reset($L);", name);
    out.method("public void reset(" + parameter + ")", AFRESH, reset);
  }

  private void offer(String parameters, String doc, String open) {
    added.offer(out, "public " + out.name() + "(" + parameters + ")", doc, Code.of(open));
    added.offer(out, "public void reset(" + parameters + ")", AFRESH, Code.of(open));
  }
}
