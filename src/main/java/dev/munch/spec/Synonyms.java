package dev.munch.spec;

import java.util.HashMap;
import java.util.Map;

/** The names under which a spec's Java reaches the fields of a JFlex scanner, besides their own. */
public final class Synonyms {
  /** The private fields of JLex's class, each with the field that has its meaning here. */
  public static final Map<String, String> JLEX_FIELDS =
      Map.of(
          "yy_lexical_state", "zzLexicalState",
          "yy_reader", "zzReader",
          "yy_at_bol", "zzAtBOL",
          "yy_eof_done", "zzEOFDone",
          "yy_buffer", "zzBuffer",
          "yy_buffer_start", "zzStartRead",
          "yy_buffer_end", "zzMarkedPos",
          "yy_buffer_read", "zzEndRead",
          "YY_BUFFER_SIZE", "ZZ_BUFFERSIZE");

  private Synonyms() {}

  /** Returns each such name of a version, with the field that it may read or change. */
  public static Map<String, String> of(JFlexVersion version) {
    if (version != JFlexVersion.JLEX) {
      return Map.of("zzBufferL", "zzBuffer");
    }
    Map<String, String> names = new HashMap<>(JLEX_FIELDS);
    names.put("yy_buffer_index", "zzMarkedPos");
    names.put("yy_advance", "zzMarkedPos");
    return names;
  }
}
