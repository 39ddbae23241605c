package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;

/**
 * Writes the index that lets a resumed scanner find its line without reading the text from its
 * start. The index cannot live in a {@code State}: an editor keeps states while the text before
 * them changes.
 *
 * <p>It serves one text object, which may be edited in place. An editor resumes before each edit,
 * and scans over it. So if the length has changed, the places past the offset go. If not, each
 * place that the scanner passes is counted again. So is one before the offset, which shows text
 * that has moved unannounced. Any difference drops the whole index.
 */
final class LineIndex extends Part {
  private static final int STRIDE = 128;

  LineIndex(EmitContext context) {
    super(context, Section.POSITIONS);
  }

  /** Returns the template for the nearest place before the token. */
  static String nearest() {
    return "#places == null ? #known : #placeNumber((int) start() / #STRIDE)";
  }

  @Override
  protected void addMembers() {
    out.constant("STRIDE", STRIDE, "");
    out.field(
        "private @List<long[]> #places",
        "After resume, the place at each multiple of the stride, as far as lines were needed.");
    out.field("private int #checked", "The last of them that is known to hold.");
    out.method(
        "private long[] #placeNumber(int index)",
        "",
        """
        while (#checked < index) {
          long[] next = #countSource(#places.get(#checked), ++#checked * #STRIDE);
          if (#checked == #places.size()) {
            #places.add(next);
          } else if (!@Arrays.equals(next, #places.get(#checked))) {
            #places.subList(1, #places.size()).clear();
            #checked = 0;
          }
        }
        return #places.get(index);
        """);
    out.method(
        "private @List<long[]> #placesFor(" + encoding.textType() + " text, int from)",
        "Returns the places worth keeping. The text may have been edited since the last resume.",
        """
        if (text != #source || #places == null) {
          return new @ArrayList<>(@Arrays.asList(#ORIGIN));
        }
        if ($C != #sourceLength) {
          #sourceLength = $C;
          int kept = @Math.max(1, @Math.min(from / #STRIDE, #places.size()));
          #places.subList(kept, #places.size()).clear();
        }
        #placeNumber((int) @Math.min(#reach / #STRIDE + 1, #places.size() - 1));
        return #places;
        """,
        encoding.length("text"),
        encoding.length("text"));
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#places = null;";
      case RESTORE_STATE ->
          "#places = valid;\n#checked = @Math.max(0, @Math.min((int) from / #STRIDE, valid.size()) - 2);";
      default -> "";
    };
  }
}
