package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;

/** Writes the test for {@code ^}. It looks at the unit before the token, which the window keeps. */
final class LineStart extends Part {
  LineStart(EmitContext context) {
    super(context, Section.TOKENS);
  }

  @Override
  protected void addMembers() {
    out.method(
        "private boolean #atLineStart()",
        "",
        """
        int before = #window[#tokenEnd - 1];
        return before == '\\n' || before == '\\r' && #peek(0) != '\\n';
        """);
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case SAVE_STATE ->
          """
          int before = #window[#tokenEnd - 1];
          values[0] |= before == '\\n' ? 2 : before == '\\r' ? 4 : 0;
          """;
      case RESTORE_STATE ->
          """
          if (from > 0%s) {
            #window[0] = %s;
          }
          """
              .formatted(
                  encoding.byteOrderMarkWidth() == 0
                      ? ""
                      : " && (from != %s || %s != 0xFEFF)"
                          .formatted(
                              encoding.byteOrderMarkWidth(), encoding.decodeText("text", "0")),
                  encoding.unitAt("text", "(int) from - 1"));
      default -> "";
    };
  }
}
