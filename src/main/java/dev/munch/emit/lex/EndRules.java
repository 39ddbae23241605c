package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import java.util.stream.IntStream;

/** Writes what fires a mode's {@code <<EOF>>} rule, once. */
final class EndRules extends Part {
  EndRules(EmitContext context) {
    super(context, Section.TOKENS);
  }

  @Override
  protected void addMembers() {
    int[] tags = IntStream.range(0, spec.modes().size()).map(tables.tags()::atEnd).toArray();
    packed.add("END_RULES", tags, 1, "For each mode, the tag of its rule for the input's end.");
    out.field("private boolean #endFired", "Whether the input's end has had its turn at a rule.");
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "#endFired = false;";
      case END_OF_INPUT ->
          """
          int tag = #endFired ? #NO_MATCH : #END_RULES[%s];
          #endFired = true;
          if (tag != #NO_MATCH) {
            return tag;
          }
          """
              .formatted(Modes.current(has(Feature.MODES)));
      case SAVE_STATE -> "values[0] |= #endFired ? 1 : 0;";
      case RESTORE_STATE -> "#endFired = (values[0] & 1) != 0;";
      default -> "";
    };
  }
}
