package dev.munch.pipeline;

import dev.munch.automata.Budget;
import dev.munch.automata.Dfa;
import dev.munch.automata.Minimization;
import dev.munch.automata.Nfa;
import dev.munch.automata.SubsetConstruction;
import dev.munch.automata.Subsets;
import dev.munch.automata.Tags;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.emit.EmittedFile;
import dev.munch.emit.Emitter;
import dev.munch.lint.Lint;
import dev.munch.plan.Plan;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The stages from a spec to Java. Each is built when it is first asked for, after those that it
 * needs, and throws a {@code DiagnosticException} if it takes too much work.
 */
public class Pipeline {
  private final Spec spec;
  private final Supplier<Budget> budgets;
  private final ObjLongConsumer<Stage> finished;
  private @Nullable Nfa nfa;
  private @Nullable Subsets subsets;
  private @Nullable Dfa minimal;
  private @Nullable ScanTables tables;
  private @Nullable Plan plan;

  /**
   * Starts from a spec that has been read.
   *
   * @param budgets gives each stage the budget that it spends from, shared or its own
   * @param finished is told of each stage, with the size of its result
   */
  protected Pipeline(Spec spec, Supplier<Budget> budgets, ObjLongConsumer<Stage> finished) {
    this.spec = spec;
    this.budgets = budgets;
    this.finished = finished;
  }

  public final Nfa nfa() {
    if (nfa == null) {
      nfa = within(this::buildNfa);
      finished.accept(Stage.NFA, nfa.size());
    }
    return nfa;
  }

  /** Returns the DFA of the subset construction, which still tells all rules apart. */
  public final Subsets subsets() {
    if (subsets == null) {
      subsets = within(budget -> SubsetConstruction.of(nfa(), budget));
      finished.accept(Stage.DFA, subsets.dfa().size());
    }
    return subsets;
  }

  final List<Diagnostic> lint() {
    List<Diagnostic> warnings = Lint.of(spec, subsets());
    finished.accept(Stage.LINT, warnings.size());
    return warnings;
  }

  /** Returns the minimal DFA. A tag in it stands for all rules that have the same action. */
  public final Dfa minimal() {
    if (minimal == null) {
      minimal = Minimization.of(Tags.merge(spec, unminimized()));
      finished.accept(Stage.MINIMAL_DFA, minimal.size());
    }
    return minimal;
  }

  public final ScanTables tables() {
    if (tables == null) {
      tables = within(budget -> ScanTables.of(spec, minimal(), this::subsets, budget));
      finished.accept(Stage.TABLES, tables.transitions().cells().length);
    }
    return tables;
  }

  public final Plan plan() {
    if (plan == null) {
      plan = Plan.of(spec, tables(), Plan.Overrides.NONE);
      finished.accept(Stage.PLAN, plan.decisions().size());
    }
    return plan;
  }

  final List<EmittedFile> emit(Consumer<Diagnostic> report) {
    List<EmittedFile> files = Emitter.emit(spec, tables(), plan(), report);
    finished.accept(Stage.JAVA, files.get(0).text().length());
    return files;
  }

  /** Returns the scanner's class under another plan. The spec must have passed all stages. */
  public final EmittedFile scanner(Plan.Overrides overrides) {
    return Emitter.emit(spec, tables(), Plan.of(spec, tables(), overrides), known -> {}).get(0);
  }

  /** Builds the NFA. {@code explain} also starts from lone patterns and saved NFAs. */
  protected Nfa buildNfa(Budget budget) {
    return Thompson.of(spec, budget);
  }

  /** Returns the DFA to minimize. {@code explain} can also get there by followpos. */
  protected Dfa unminimized() {
    return subsets().dfa();
  }

  /** Runs a construction, and blames a rule if the budget runs out. */
  protected final <T> T within(Function<Budget, T> construction) {
    Budget budget = budgets.get();
    try {
      return construction.apply(budget);
    } catch (Budget.Exceeded exceeded) {
      throw budget.refusal(spec.rules().get(exceeded.rule()));
    }
  }
}
