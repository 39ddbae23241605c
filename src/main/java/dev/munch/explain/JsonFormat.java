package dev.munch.explain;

import static dev.munch.unicode.JsonString.quote;

import dev.munch.automata.Dfa;
import dev.munch.automata.Nfa;
import dev.munch.explain.textbook.Followpos;
import dev.munch.explain.textbook.PositionTree;
import dev.munch.explain.textbook.PositionTree.Kind;
import dev.munch.explain.textbook.PositionTree.Node;
import dev.munch.explain.textbook.SetDfa;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Prints a stage as one JSON object, with a line for each state, node or position. */
public final class JsonFormat {
  private final Stages stages;
  private final Subject subject;
  private final Consumer<String> out;

  private JsonFormat(Stages stages, Consumer<String> out) {
    this.stages = stages;
    this.subject = stages.subject();
    this.out = out;
  }

  public static void print(Stages stages, Stage stage, Consumer<String> out) {
    JsonFormat json = new JsonFormat(stages, out);
    switch (stage) {
      case TREE -> json.tree();
      case FOLLOWPOS -> json.followpos();
      case NFA -> json.machine(Machine.of(stages.subject(), stages.nfa()), state -> "");
      case DFA -> json.dfa();
      case MIN -> json.minimal();
      case TABLE -> json.table();
    }
    out.accept("}\n");
  }

  private void tree() {
    PositionTree tree = stages.printableTree();
    out.accept("{\"roots\": " + tree.roots() + ", ");
    array(
        "nodes",
        tree.nodes().size(),
        id -> {
          Node node = tree.nodes().get(id);
          return ("{\"id\": " + id)
              + (", \"type\": " + quote(node.kind().name().toLowerCase(Locale.ROOT)))
              + (node.position() == 0 ? "" : ", " + leaf(node))
              + (", \"children\": " + node.children())
              + (", \"nullable\": " + node.nullable())
              + (", \"firstpos\": " + Arrays.toString(tree.firstpos(id)))
              + (", \"lastpos\": " + Arrays.toString(tree.lastpos(id)) + "}");
        });
  }

  private void followpos() {
    List<Node> leaves = stages.tree().positions();
    Followpos followpos = stages.followpos();
    out.accept("{");
    array(
        "positions",
        leaves.size(),
        index ->
            ("{" + leaf(leaves.get(index)))
                + (", \"follow\": " + Arrays.toString(followpos.follow(index + 1)) + "}"));
  }

  private String leaf(Node node) {
    boolean marker = node.kind() == Kind.END_MARKER;
    return ("\"position\": " + node.position())
        + (", \"symbol\": " + quote(marker ? "#" : Labels.exact(node.symbols())))
        + (marker ? ", \"accept\": " + kind(node.rule()) : "")
        + (node.kind() == Kind.GUARD ? ", \"lookahead\": true" : "");
  }

  private void dfa() {
    SetDfa dfa = stages.dfa();
    machine(
        Machine.of(subject, dfa.dfa()),
        state -> ", \"set\": " + Arrays.toString(dfa.members(state)));
  }

  private void minimal() {
    List<int[]> rounds = new Merging(stages).rounds();
    machine(Machine.of(subject, stages.minimal()), state -> "");
    out.accept(", ");
    array("rounds", rounds.size(), round -> Arrays.toString(rounds.get(round)));
  }

  private void table() {
    TableView view = new TableView(stages);
    Dfa dfa = stages.minimal();
    out.accept("{\"start\": " + view.table().row(Recognizer.start(dfa)) + ", ");
    array(
        "classes",
        dfa.alphabet().size(),
        symbol -> "{\"on\": " + quote(Labels.exact(dfa.alphabet().members(symbol))) + "}");
    out.accept(", ");
    array(
        "rows",
        view.rowCount(),
        index ->
            ("{\"offset\": " + view.offset(index))
                + (", \"state\": " + (index == 0 ? "null" : view.state(index)))
                + (", \"accept\": " + kind(index == 0 ? Dfa.NONE : dfa.accept(view.state(index))))
                + (", \"tags\": " + view.tags(index))
                + (", \"next\": " + view.targets(index) + "}"));
  }

  private void machine(Machine machine, IntFunction<String> moreKeys) {
    List<String> symbols =
        machine.symbols().all().stream().map(s -> quote(Labels.exact(s))).toList();
    out.accept("{\"start\": " + machine.start() + ", ");
    if (subject.isSpec()) {
      List<String> modes = subject.spec().modes();
      array(
          "modes",
          modes.size(),
          mode ->
              ("{\"name\": " + quote(modes.get(mode)))
                  + (", \"start\": " + machine.entries().get(2 * mode))
                  + (", \"lineStart\": " + machine.entries().get(2 * mode + 1) + "}"));
      out.accept(", ");
    }
    array(
        "states",
        machine.size(),
        id -> {
          Machine.State state = machine.state(id);
          StringJoiner edges = new StringJoiner(", ", ", \"edges\": [", "]}");
          for (Machine.Edge edge : state.edges()) {
            String on = edge.symbol() == Nfa.EPSILON ? "null" : symbols.get(edge.symbol());
            edges.add("{\"on\": " + on + ", \"to\": " + edge.target() + "}");
          }
          return "{\"id\": " + id + acceptance(state) + moreKeys.apply(id) + edges;
        });
  }

  private String acceptance(Machine.State state) {
    boolean late = state.accept() != Dfa.NONE && subject.isGuarded(state.accept());
    int atEnd = state.acceptAtEnd();
    return (", \"accept\": " + kind(state.accept()))
        + (late ? ", \"oneBack\": true" : "")
        + (atEnd == Dfa.NONE ? "" : ", \"acceptAtEnd\": " + kind(atEnd));
  }

  private String kind(int rule) {
    return rule == Dfa.NONE ? "null" : quote(subject.kind(rule));
  }

  private void array(String key, int size, IntFunction<String> items) {
    out.accept(quote(key) + ": [");
    for (int index = 0; index < size; index++) {
      out.accept((index == 0 ? "\n  " : ",\n  ") + items.apply(index));
    }
    out.accept(size == 0 ? "]" : "\n]");
  }
}
