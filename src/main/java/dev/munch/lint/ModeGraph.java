package dev.munch.lint;

import dev.munch.automata.IntList;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Traits;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Warns of modes that the scanner cannot enter, or cannot leave. */
final class ModeGraph {
  private static final int NO_RULE = -1;

  private final Spec spec;
  private final Traits.Modes syntax;

  /** For each mode, the rules that live in it. */
  private final List<IntList> residents = new ArrayList<>();

  /** For each rule, the modes that it names. */
  private final List<BitSet> targets = new ArrayList<>();

  private final BitSet leftModes = new BitSet();
  private final BitSet reached = new BitSet();

  /** For each mode, the rule that enters it first. */
  private final int[] entrances;

  private ModeGraph(Spec spec, Switches switches) {
    this.spec = spec;
    this.syntax = spec.traits().modes();
    this.entrances = new int[spec.modes().size()];
    Arrays.fill(entrances, NO_RULE);
    for (int mode = 0; mode < entrances.length; mode++) {
      residents.add(new IntList());
    }
    for (Rule rule : spec.rules()) {
      BitSet named = switches.targets(rule.action());
      int count = named.cardinality();
      boolean anywhere = switches.mayGoAnywhere(rule.action());
      for (int mode : rule.modes()) {
        residents.get(mode).add(targets.size());
        if (!(rule.trigger() instanceof Trigger.EndOfInput)
            && (anywhere || count > (named.get(mode) ? 1 : 0))) {
          leftModes.set(mode);
        }
      }
      targets.add(named);
    }
    reached.or(switches.ofMembers());
    reached.set(0);
    search();
  }

  /** Reports the modes, and tells whether input leads to them all. */
  static boolean check(Spec spec, Winners winners, DiagnosticLog report) {
    if (spec.modes().size() == 1) {
      return true;
    }
    ModeGraph graph = new ModeGraph(spec, new Switches(spec));
    for (int mode = 1; mode < spec.modes().size(); mode++) {
      if (!graph.hasRules(mode)) {
        continue;
      }
      if (!graph.reached.get(mode) && !spec.facade().callersSwitchModes()) {
        graph.reportUnreachable(mode, report);
      } else if (graph.isInescapable(mode)) {
        graph.reportInescapable(mode, winners, report);
      }
    }
    return graph.reached.cardinality() == spec.modes().size();
  }

  private boolean isInescapable(int mode) {
    if (leftModes.get(mode) || entrances[mode] == NO_RULE) {
      return false;
    }
    // A caller can switch whenever the scanner returns to it.
    boolean returns = returns(entrances[mode]);
    for (int rule : residents.get(mode).toArray()) {
      returns |= returns(rule);
    }
    return !(returns && spec.facade().callersSwitchModes());
  }

  private boolean returns(int index) {
    Rule rule = spec.rules().get(index);
    JavaCode code = rule.action().code();
    return rule.trigger() instanceof Trigger.Text
        && code != null
        && JavaText.words(code.text()).contains("return");
  }

  private void search() {
    IntList queue = new IntList();
    for (int mode = 0; mode >= 0; mode = reached.nextSetBit(mode + 1)) {
      queue.add(mode);
    }
    BitSet followed = new BitSet();
    for (int head = 0; head < queue.size(); head++) {
      for (int rule : residents.get(queue.get(head)).toArray()) {
        BitSet named = targets.get(rule);
        int mode = followed.get(rule) ? -1 : named.nextSetBit(0);
        followed.set(rule);
        for (; mode >= 0; mode = named.nextSetBit(mode + 1)) {
          if (!reached.get(mode)) {
            reached.set(mode);
            entrances[mode] = rule;
            queue.add(mode);
          }
        }
      }
    }
  }

  private void reportUnreachable(int mode, DiagnosticLog report) {
    String how =
        residents.get(0).isEmpty()
            ? "scanning starts in `"
                + spec.modes().get(0)
                + "`, which has no rules; if this is the first "
                + syntax.noun()
                + ", call it that"
            : syntax.enter().formatted(spec.modes().get(mode));
    report.warning(
        "unreachable-mode", ownRule(mode).span(), "no input leads to " + described(mode), how);
  }

  private void reportInescapable(int mode, Winners winners, DiagnosticLog report) {
    int index = entrances[mode];
    Rule entrance = spec.rules().get(index);
    String input = winners.wins(index) ? " on " + winners.example(index) : "";
    report.accept(
        Diagnostic.warning(
                "inescapable-mode",
                ownRule(mode).span(),
                "no rule leaves " + described(mode),
                syntax.leave())
            .withNote(entrance.span(), DeadRules.subject(spec, entrance) + " enters it" + input));
  }

  private String described(int mode) {
    return "the " + syntax.noun() + " `" + spec.modes().get(mode) + "`, where this rule lives";
  }

  /** A declared mode may have no rules, or only those that every inclusive mode has. */
  private boolean hasRules(int mode) {
    return !residents.get(mode).isEmpty()
        && (!syntax.declared() || !ownRule(mode).modes().contains(0));
  }

  /** A mode has no declaration, so messages point at the rule that is most its own. */
  private Rule ownRule(int mode) {
    Rule best = null;
    for (int index : residents.get(mode).toArray()) {
      Rule rule = spec.rules().get(index);
      if (best == null || rule.modes().size() < best.modes().size()) {
        best = rule;
      }
    }
    return Objects.requireNonNull(best);
  }
}
