package dev.munch.emit;

import dev.munch.emit.encoding.Encoding;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.java.SourceFile;
import dev.munch.plan.Option;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;

/**
 * Writes one concern of a scanner's class. A part declares its own fields, and says through the
 * hooks below what must happen to them at each turn of the scanner's life. So the part that writes
 * {@code reset} or the refill needs to know none of the others.
 */
public abstract class Part {
  protected final Spec spec;
  protected final JavaOutline java;
  protected final ScanTables tables;
  protected final ClassBuilder out;
  protected final SourceFile file;
  protected final PackedTables packed;
  protected final Encoding encoding;
  final Section section;
  private final EmitContext context;

  /** Starts a part whose private members go to a section of the class. */
  protected Part(EmitContext context, Section section) {
    this.section = section;
    this.context = context;
    this.spec = context.spec;
    this.java = spec.java();
    this.tables = context.tables;
    this.out = context.out;
    this.file = context.file;
    this.packed = context.packed;
    this.encoding = context.encoding;
  }

  /** A turn in the scanner's life at which any part may have statements to run. */
  public enum Hook {
    /** A new input is about to start, and the fields are still those of the old one. */
    BEFORE_RESET,
    /** A new input starts. */
    RESET,
    /** The window is about to get more input. */
    REFILL,
    /** What is known of failed attempts may no longer hold. */
    FORGET,
    /** The window is about to drop as many units as the local {@code dropped} says. */
    SLIDE,
    /** The window is a new array. */
    NEW_WINDOW,
    /** The token's end has moved past a byte-order mark. */
    BYTE_ORDER_MARK,
    /** A match is about to start. */
    BEFORE_MATCH,
    /** The token's end has moved past skipped blanks, and the match starts there. */
    BLANKS_PASSED,
    /** The local {@code tag} is what the scan loop found. A part may change it. */
    MATCH_FOUND,
    /** The guard of the rule with the local {@code tag} is about to run. */
    BEFORE_GUARD,
    AFTER_GUARD,
    /** Nothing matches, as the input has ended. A part may return an accept code. */
    END_OF_INPUT,
    /** A match has its accept code. */
    AFTER_MATCH,
    BEFORE_ACTION,
    /** An action says that the text is a token, or is skipped. */
    TEXT_DECIDED,
    AFTER_ACTION,
    /** {@code state()} fills the local {@code int[] values}. */
    SAVE_STATE,
    /** {@code resume} reads the local {@code int[] values}. */
    RESTORE_STATE
  }

  protected abstract void addMembers();

  /** Returns the template of this part's statements at a hook. */
  protected String at(Hook hook) {
    return "";
  }

  /** Returns the statements of all parts at a hook. */
  protected final Code all(Hook hook) {
    Code code = new Code();
    for (Part part : context.parts) {
      code.add(part.at(hook));
    }
    return code;
  }

  /** Tells whether the user's members declare the method that a template would. */
  protected final boolean declares(String signature) {
    return java.declares(JavaOutline.signature(signature));
  }

  protected final boolean has(Option option) {
    return context.plan.has(option);
  }

  /** Returns a fragment that only one option needs, or else none. */
  protected final Code with(Option option, String template, Object... args) {
    return has(option) ? Code.of(template, args) : new Code();
  }
}
