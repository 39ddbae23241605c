package dev.munch.automata;

import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The DFA that finds the groups in a text that is known to match: a Pike VM whose steps are all
 * worked out ahead. A state is a list of threads, best first. Each step links every thread after it
 * to the thread that it came from, with the slots that it saved on the way. So a scanner walks the
 * text forwards, and then follows the links of the winning thread backwards.
 *
 * <pre>
 * (?&lt;x&gt; a) b | (?&lt;y&gt; a) c    on "ac"
 *
 * step   thread 0                thread 1
 * a      from 0, saves x start   from 0, saves y start
 * c      from 1, saves y end
 * end    from 0
 * </pre>
 */
public final class GroupDfa {
  /** The ints that a state, a step or a link takes besides its own. */
  private static final int OVERHEAD = 16;

  /** Where a thread came from, and the slots that got the position before the step. */
  public record Link(int origin, List<Integer> slots) {}

  /** A transition, with a link for each thread of its target. */
  public record Step(int target, List<Link> links) {
    /** Tells whether every thread just goes on, so that the step need not be remembered. */
    public boolean isIdle() {
      return IntStream.range(0, links.size())
          .allMatch(i -> links.get(i).origin == i && links.get(i).slots.isEmpty());
    }
  }

  /** A path through a closure, to a state of the NFA. */
  private record Path(int state, Link link) {}

  private final GroupNfa saves;
  private final Nfa nfa;
  private final Budget budget;
  private final Alphabet alphabet;
  private final int[][] classesOfLabel;
  private final int[] starts;
  private final List<int[]> threads = new ArrayList<>();
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final List<@Nullable Step[]> rows = new ArrayList<>();

  /** For each NFA state, the last DFA state whose closure had it. */
  private final int[] closureOf;

  private int rule;

  private GroupDfa(GroupNfa saves, Budget budget) {
    this.saves = saves;
    this.nfa = saves.build();
    this.budget = budget;
    this.alphabet = Alphabet.of(nfa.labels());
    this.classesOfLabel = nfa.labels().stream().map(alphabet::classesOf).toArray(int[][]::new);
    this.closureOf = new int[nfa.size()];
    Arrays.fill(closureOf, Dfa.NONE);
    this.starts = IntStream.of(nfa.starts()).map(start -> number(new int[] {start})).toArray();
    for (int state = 0; state < threads.size(); state++) {
      rule = nfa.rule(threads.get(state)[0]);
      rows.add(row(closure(state)));
    }
  }

  /**
   * Returns the DFA with an entry for each of {@code rules}.
   *
   * @throws Budget.Exceeded if it takes too much work
   */
  public static GroupDfa of(Spec spec, List<Integer> rules, Budget budget) {
    GroupNfa nfa = new GroupNfa(spec.groups(), budget);
    for (int rule : rules) {
      nfa.add(rule, ((Trigger.Text) spec.rules().get(rule).trigger()).head());
    }
    return new GroupDfa(nfa, budget);
  }

  private int number(int[] kernel) {
    Integer known = numbers.putIfAbsent(IntBuffer.wrap(kernel), threads.size());
    if (known != null) {
      return known;
    }
    store(kernel.length + 2L * alphabet.size());
    threads.add(kernel);
    return threads.size() - 1;
  }

  /** Returns the best path to each state of the closure, best first. */
  private List<Path> closure(int state) {
    List<Path> reached = new ArrayList<>();
    List<Path> pending = new ArrayList<>();
    int[] kernel = threads.get(state);
    for (int thread = kernel.length - 1; thread >= 0; thread--) {
      pending.add(new Path(kernel[thread], new Link(thread, List.of())));
    }
    while (!pending.isEmpty()) {
      Path path = pending.remove(pending.size() - 1);
      spend(OVERHEAD);
      if (closureOf[path.state] != state) {
        closureOf[path.state] = state;
        reached.add(path);
        Link link = saved(path);
        for (int edge = nfa.firstEdge(path.state + 1); --edge >= nfa.firstEdge(path.state); ) {
          if (nfa.label(edge) == Nfa.EPSILON) {
            pending.add(new Path(nfa.target(edge), link));
          }
        }
      }
    }
    return reached;
  }

  private Link saved(Path path) {
    int slot = saves.slot(path.state);
    if (slot == GroupNfa.NO_SLOT) {
      return path.link;
    }
    List<Integer> slots = new ArrayList<>(path.link.slots);
    slots.add(slot);
    store(slots.size());
    return new Link(path.link.origin, slots);
  }

  /** Returns the step for each class, and last the one for the text's end. */
  private @Nullable Step[] row(List<Path> closure) {
    @Nullable Step[] row = new Step[alphabet.size() + 1];
    Map<Integer, List<Path>> movers = new HashMap<>();
    for (Path path : closure) {
      if (nfa.role(path.state) == Nfa.Role.ACCEPT) {
        row[alphabet.size()] = new Step(Dfa.NONE, List.of(path.link));
      }
      for (int edge = nfa.firstEdge(path.state); edge < nfa.firstEdge(path.state + 1); edge++) {
        if (nfa.label(edge) != Nfa.EPSILON) {
          Path moved = new Path(nfa.target(edge), path.link);
          spend(OVERHEAD * (long) classesOfLabel[nfa.label(edge)].length);
          for (int symbol : classesOfLabel[nfa.label(edge)]) {
            movers.computeIfAbsent(symbol, key -> new ArrayList<>()).add(moved);
          }
        }
      }
    }
    Map<List<Path>, Step> alike = new HashMap<>();
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      List<Path> paths = movers.get(symbol);
      row[symbol] = paths == null ? null : alike.computeIfAbsent(paths, this::step);
    }
    return row;
  }

  /** Of the paths that meet in a state, the first is the thread that goes on. */
  private Step step(List<Path> paths) {
    Map<Integer, Link> firsts = new LinkedHashMap<>();
    paths.forEach(path -> firsts.putIfAbsent(path.state, path.link));
    store(OVERHEAD / 2L * firsts.size());
    int[] kernel = firsts.keySet().stream().mapToInt(Integer::intValue).toArray();
    return new Step(number(kernel), List.copyOf(firsts.values()));
  }

  private void store(long ints) {
    spend((ints + OVERHEAD) * Budget.STORED);
  }

  private void spend(long units) {
    if (!budget.spend(units)) {
      throw new Budget.Exceeded(rule);
    }
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public int size() {
    return rows.size();
  }

  public int start(int entry) {
    return starts[entry];
  }

  /** Returns the step on a class, if a match can go on with it. */
  public @Nullable Step step(int state, int symbol) {
    return rows.get(state)[symbol];
  }

  /** Returns a step whose one link is the winner's, if a match can end in this state. */
  public @Nullable Step end(int state) {
    return step(state, alphabet.size());
  }
}
