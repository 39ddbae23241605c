package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/** Writes the class that turns a stream of bytes into chars. */
final class Utf8Decoder extends Part {
  Utf8Decoder(EmitContext context) {
    super(context, Section.INPUT);
  }

  @Override
  protected void addMembers() {
    ClassBuilder reader =
        out.nested(
            "private static final #Utf8Reader",
            has(Feature.REPLACE_MALFORMED)
                ? "Decodes what is malformed as U+FFFD."
                : "Decodes strictly, and hands out all that comes before a malformed byte.");
    reader.type().superclass(reader.typeNamed("@Reader"));
    reader.field("private final @InputStream in", "");
    reader.field(
        "private final @CharsetDecoder decoder = @StandardCharsets.UTF_8.newDecoder()$C",
        "",
        with(Feature.REPLACE_MALFORMED, ".onMalformedInput(@CodingErrorAction.REPLACE)"));
    reader.field("private @ByteBuffer bytes = @ByteBuffer.wrap(new byte[#WINDOW], 0, 0)", "");
    reader.field("private boolean ended", "");
    reader.method("#Utf8Reader(@InputStream in)", "", "this.in = @Objects.requireNonNull(in);");
    // With this return type, verifying the scanner does not load the class.
    reader.method("static @Reader of(@InputStream in)", "", "return new #Utf8Reader(in);");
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
