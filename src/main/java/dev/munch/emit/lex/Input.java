package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;

/** Writes the constructors and {@code reset}, one of each for every kind of input. */
final class Input {
  private final Parts parts;
  private final ClassBuilder out;

  Input(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
  }

  void addConstructors() {
    String text = parts.textType() + " text";
    String stream = "@InputStream in";
    boolean utf8 = parts.uses().utf8();
    addConstructor(
        text,
        "text",
        utf8 ? "Scans UTF-8 bytes" : "Scans a text",
        ", which must not change meanwhile.");
    if (!utf8) {
      addConstructor("@Reader in", "in", "Scans what a reader gives", ". It need not be buffered.");
    }
    addConstructor(stream, "in", "Scans a stream of UTF-8", ". It need not be buffered.");

    String doc = "Starts afresh on another input.";
    out.method(
        "public void reset(" + text + ")", doc, "#open(@Objects.requireNonNull(text), null, 0);");
    String open = "#open(null, @Objects.requireNonNull(in), 0);";
    if (!utf8) {
      out.method("public void reset(@Reader in)", doc, open);
    }
    out.method(
        "public void reset(" + stream + ")", doc, utf8 ? open : "reset(new #Utf8Reader(in));");
  }

  private void addConstructor(String parameter, String argument, String doc, String remark) {
    out.method(
        "public " + out.name() + "(" + parameter + ")", doc + remark, "reset($L);", argument);
  }

  /** Adds the class that turns a stream into chars, unless the scanner reads bytes itself. */
  void addDecoder() {
    if (parts.uses().utf8()) {
      return;
    }
    ClassBuilder reader =
        new ClassBuilder(
            out.scope(),
            "private static final #Utf8Reader",
            "Decodes strictly, and hands out all that comes before a malformed byte.");
    reader.type().superclass(reader.typeNamed("@Reader"));
    reader.field("private final @InputStream in", "");
    reader.field(
        "private final @CharsetDecoder decoder = @StandardCharsets.UTF_8.newDecoder()", "");
    reader.field("private @ByteBuffer bytes = @ByteBuffer.wrap(new byte[#WINDOW], 0, 0)", "");
    reader.field("private boolean ended", "");
    reader.method("#Utf8Reader(@InputStream in)", "", "this.in = @Objects.requireNonNull(in);");
    reader.method(
        "@Override public int read(char[] chars, int from, int room) throws @IOException",
        "",
        """
        @CharBuffer decoded = @CharBuffer.wrap(chars, from, room);
        boolean malformed = decoder.decode(bytes, decoded, ended).isError();
        if (decoded.position() > from) {
          return decoded.position() - from;
        } else if (malformed) {
          throw new @CharConversionException("malformed UTF-8");
        } else if (ended) {
          return -1;
        }
        byte[] array = bytes.array();
        int kept = bytes.remaining();
        @System.arraycopy(array, bytes.position(), array, 0, kept);
        bytes = @ByteBuffer.wrap(array, 0, kept);
        int count = in.read(array, kept, array.length - kept);
        bytes = @ByteBuffer.wrap(array, 0, kept + @Math.max(count, 0));
        ended = count < 0;
        return count == 0 ? 0 : read(chars, from, room);
        """);
    reader.method("@Override public void close() throws @IOException", "", "in.close();");
    out.nest(reader);
  }
}
