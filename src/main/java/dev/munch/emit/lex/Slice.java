package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Section;

/**
 * Writes {@code slice()}. Its one view is made when first asked for, and reads the scanner's
 * fields, so it survives a refill. Chars and plain bytes are read in the window. UTF-8 is decoded
 * into an array that is used again, and each only once, however often held text is looked at as it
 * grows.
 */
final class Slice extends Part {
  static final String SIGNATURE = "public @CharSequence slice()";

  private final boolean decodes = !encoding.unit().equals("char") && encoding.maxWidth() > 1;

  Slice(EmitContext context) {
    super(context, Section.TOKENS);
  }

  @Override
  protected void addMembers() {
    out.method(
        SIGNATURE,
        "Returns the token's text as a view, which is valid until the scanner moves.",
        "return #view != null ? #view : (#view = new #Slice());");
    out.field("private #Slice #view", "");
    ClassBuilder slice =
        out.nested(
            "private final #Slice", "It finds the string of the same text in a hash map or set.");
    slice.type().addSuperinterface(slice.typeNamed("@CharSequence"));
    slice.method(
        "@Override public int length()",
        "",
        decodes
            ? "return #sliceStart == start() && #sliceEnd == end() ? #sliceLength : #decodeSlice();"
            : "return #tokenEnd - #tokenStart;");
    slice.method(
        "@Override public char charAt(int index)",
        "",
        """
        if (index < 0 || index >= length()) {
          throw new @IndexOutOfBoundsException("no index " + index + " in the token");
        }
        return $C;
        """,
        decodes
            ? "#sliceChars[index]"
            : encoding.maxWidth() == 1
                ? "(char) " + encoding.decode("#tokenStart + index")
                : "#window[#tokenStart + index]");
    slice.method(
        "@Override public @CharSequence subSequence(int from, int to)",
        "",
        "return new @StringBuilder().append(this, from, to).toString();");
    slice.method("@Override public @String toString()", "", "return text();");
    slice.method(
        "@Override public boolean equals(@Object other)",
        "",
        "return other == this || other instanceof @String && ((@String) other).contentEquals(this);");
    slice.method(
        "@Override public int hashCode()",
        "",
        """
        int hash = 0;
        for (int i = 0; i < length(); i++) {
          hash = 31 * hash + charAt(i);
        }
        return hash;
        """);
    out.nest(slice);
    if (decodes) {
      addDecoder();
    }
  }

  private void addDecoder() {
    out.field("private char[] #sliceChars = {}", "The input between two offsets, decoded.");
    out.field("private int #sliceLength", "");
    out.field("private long #sliceStart", "");
    out.field("private long #sliceEnd", "");
    out.method(
        "private int #decodeSlice()",
        "Returns the token's length in chars. It decodes what was added or given back since.",
        """
        if (#sliceStart != start()) {
          #sliceStart = #sliceEnd = start();
          #sliceLength = 0;
        }
        int length = #sliceLength;
        int stop = (int) (@Math.max(#sliceEnd, end()) - #offset);
        for (int pos = (int) (@Math.min(#sliceEnd, end()) - #offset); pos < stop; ) {
          if (length + 2 > #sliceChars.length) {
            #sliceChars = @Arrays.copyOf(#sliceChars, length + length / 2 + 64);
          }
          if (#window[pos] >= 0) {
            #sliceChars[length++] = (char) #window[pos++];
          } else {
            int c = $C;
            length += @Character.toChars(c < 0 ? 0xFFFD : c, #sliceChars, length);
            pos += $C;
          }
        }
        #sliceLength = #sliceEnd > end() ? #sliceLength - (length - #sliceLength) : length;
        #sliceEnd = end();
        return #sliceLength;
        """,
        encoding.decode("pos"),
        encoding.width("c"));
  }

  @Override
  protected String at(Hook hook) {
    return hook == Hook.RESET && decodes ? "#sliceStart = -1;" : "";
  }
}
