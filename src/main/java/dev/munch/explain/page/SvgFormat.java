package dev.munch.explain.page;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.explain.Machine;
import dev.munch.explain.Stage;
import dev.munch.explain.Stages;
import java.util.Locale;
import java.util.Optional;

/** Draws a tree or an automaton. */
public final class SvgFormat {
  private SvgFormat() {}

  /**
   * Returns a picture of the tree, the NFA, the DFA or the minimal DFA. It brings its own
   * background, so that it reads the same on a light page and on a dark one.
   *
   * @throws DiagnosticException if there is too much to draw
   */
  public static String picture(Stages stages, Stage stage) {
    String prelude =
        ("<style>\n" + Markup.resource("drawing.css") + "</style>\n")
            + "<rect class=\"paper\" width=\"100%\" height=\"100%\" rx=\"8\"/>\n";
    return draw(stages, stage, prelude, new Layouts())
        .orElseThrow(
            () ->
                new DiagnosticException(
                    Diagnostic.error(
                        "too-large-to-draw",
                        stages.subject().spec().source().span(0, 0),
                        "the " + title(stage) + " is too large for a readable picture",
                        "use --format text, or --format dot and Graphviz")));
  }

  /** Returns an {@code svg} element, or nothing if there is too much to draw. */
  static Optional<String> draw(Stages stages, Stage stage, String prelude, Layouts layouts) {
    Optional<Canvas> canvas =
        switch (stage) {
          case TREE ->
              Optional.of(stages.tree())
                  .filter(TreeDrawing::fits)
                  .map(tree -> TreeDrawing.of(stages.subject(), tree, layouts));
          case NFA -> states(Machine.of(stages.subject(), stages.nfa()), stage, layouts);
          case DFA -> states(Machine.of(stages.subject(), stages.dfa().dfa()), stage, layouts);
          case MIN -> states(Machine.of(stages.subject(), stages.minimal()), stage, layouts);
          case POSTFIX, FOLLOWPOS, MOVES, TABLE ->
              throw new IllegalArgumentException("no picture of " + stage);
        };
    return canvas.map(drawn -> drawn.svg("The " + title(stage), prelude));
  }

  private static Optional<Canvas> states(Machine machine, Stage stage, Layouts layouts) {
    return StateDrawing.fits(machine)
        ? Optional.of(StateDrawing.of(machine, stage.name().toLowerCase(Locale.ROOT), layouts))
        : Optional.empty();
  }

  private static String title(Stage stage) {
    return stage == Stage.TREE ? "syntax tree" : stage == Stage.MIN ? "minimal DFA" : stage.name();
  }
}
