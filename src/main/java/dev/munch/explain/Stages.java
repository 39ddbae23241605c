package dev.munch.explain;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.Minimization;
import dev.munch.automata.Nfa;
import dev.munch.automata.SubsetConstruction;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.explain.textbook.Followpos;
import dev.munch.explain.textbook.PositionTree;
import dev.munch.explain.textbook.SetDfa;
import dev.munch.pipeline.Pipeline;
import dev.munch.regex.Regex;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pipeline for a subject, and the stages that only courses have. Each has a budget of its own.
 * Any of them throws a {@link DiagnosticException} if it takes too much work or cannot express the
 * subject.
 */
public final class Stages extends Pipeline {
  /** The work of printing one member of a set. */
  private static final int PRINTED = 50;

  /** Nobody reads the sets and partitions of a DFA beyond these, and both grow quadratically. */
  private static final int SMALL_STATES = 2000;

  private static final int SMALL_WORK = 50;

  private final Subject subject;
  private final Method method;
  private final int workLimit;
  private final List<Integer> splitRules;

  private @Nullable PositionTree tree;
  private @Nullable Followpos followpos;
  private @Nullable SetDfa dfa;
  private boolean large;
  private @Nullable Dfa splits;

  public Stages(Subject subject, Method method, int workLimit) {
    super(subject.spec(), () -> new Budget(workLimit, doing -> {}), (stage, size) -> {});
    this.subject = subject;
    this.method = method;
    this.workLimit = workLimit;
    this.splitRules =
        IntStream.range(0, subject.spec().rules().size())
            .filter(subject::hasTrailingContext)
            .boxed()
            .toList();
  }

  public Subject subject() {
    return subject;
  }

  public Method method() {
    return method;
  }

  public int workLimit() {
    return workLimit;
  }

  public PositionTree tree() {
    if (subject.saved() != null) {
      throw Subject.inexpressible(
          subject.rule(0).span(),
          "an NFA file has no syntax tree, so it has no positions and no followpos",
          "use --method thompson and the stages nfa, dfa, min and table");
    }
    if (tree == null) {
      tree = within(budget -> PositionTree.of(subject.spec(), budget));
    }
    return tree;
  }

  /** Returns the tree if all its firstpos and lastpos sets, which grow quadratically, can show. */
  public PositionTree printableTree() {
    PositionTree whole = tree();
    Budget budget = new Budget(workLimit, doing -> {});
    for (int node = 0; node < whole.nodes().size(); node++) {
      long members = (long) whole.firstpos(node).length + whole.lastpos(node).length;
      if (!budget.spend(members * PRINTED)) {
        throw new DiagnosticException(
            Diagnostic.error(
                "too-much-work",
                subject.rule(whole.nodes().get(node).rule()).span(),
                "the firstpos and lastpos sets are too large to print within the work limit",
                "explain a part of the pattern with --regex, or raise --work-limit"));
      }
    }
    return whole;
  }

  public Followpos followpos() {
    if (followpos == null) {
      followpos = within(budget -> Followpos.of(subject.spec(), tree(), budget));
    }
    return followpos;
  }

  @Override
  protected Nfa buildNfa(Budget budget) {
    if (subject.saved() != null) {
      return subject.saved().nfa();
    }
    Regex pattern = subject.pattern();
    return pattern != null ? Thompson.of(pattern, budget) : super.buildNfa(budget);
  }

  /** Returns the DFA as courses print it, by the chosen method. */
  public SetDfa dfa() {
    if (dfa == null) {
      dfa =
          within(
              budget ->
                  method == Method.DIRECT
                      ? followpos().determinize(budget)
                      : SetDfa.of(nfa(), budget));
    }
    return dfa;
  }

  /** Returns {@link #dfa} if it is small enough to show beside another stage. */
  public Optional<SetDfa> smallDfa() {
    if (dfa == null && method == Method.THOMPSON && !large) {
      try {
        dfa = SetDfa.of(nfa(), new Budget(SMALL_WORK, doing -> {}));
      } catch (Budget.Exceeded exceeded) {
        large = true;
      }
    }
    return large
        ? Optional.empty()
        : Optional.of(dfa()).filter(d -> d.dfa().size() <= SMALL_STATES);
  }

  /** Returns the DFA that {@code route} leads to, if it can and the DFA is small. */
  public Optional<SetDfa> smallDfa(Method route) {
    try {
      return (route == method ? this : new Stages(subject, route, SMALL_WORK)).smallDfa();
    } catch (DiagnosticException refusal) {
      return Optional.empty();
    }
  }

  @Override
  protected Dfa unminimized() {
    return method == Method.DIRECT ? dfa().dfa() : super.unminimized();
  }

  /** Returns the rules with trailing context, in the order of the entries of {@link #splits}. */
  public List<Integer> splitRules() {
    return splitRules;
  }

  /** Returns the DFA of {@link Thompson#ofSplits}. Ask only if there are {@link #splitRules}. */
  public Dfa splits() {
    if (splits == null) {
      Nfa halves = within(budget -> Thompson.ofSplits(subject.spec(), splitRules(), budget));
      splits = Minimization.of(within(budget -> SubsetConstruction.of(halves, budget)).dfa());
    }
    return splits;
  }
}
