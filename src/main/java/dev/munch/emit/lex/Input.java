package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;

/** Writes the constructors and {@code reset}, one of each for every kind of input. */
final class Input extends Part {
  Input(EmitContext context) {
    super(context, Section.INPUT);
  }

  @Override
  protected void addMembers() {
    add(
        encoding.textType() + " text",
        "Scans " + encoding.textName() + ", which must not change meanwhile.",
        "#open(@Objects.requireNonNull(text), null, 0);");
    String open = "#open(null, @Objects.requireNonNull(in), 0);";
    boolean decodes = encoding.streamType().equals("@Reader");
    if (decodes) {
      add("@Reader in", "Scans what a reader gives. It need not be buffered.", open);
    }
    add(
        "@InputStream in",
        "Scans a stream of UTF-8. It need not be buffered.",
        decodes ? "reset(new #Utf8Reader(in));" : open);
  }

  private void add(String parameter, String doc, String reset) {
    String name = parameter.substring(parameter.indexOf(' ') + 1);
    out.method("public " + out.name() + "(" + parameter + ")", doc, "reset($L);", name);
    out.method("public void reset(" + parameter + ")", "Starts afresh on another input.", reset);
  }
}
