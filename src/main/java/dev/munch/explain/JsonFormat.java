package dev.munch.explain;

import dev.munch.automata.Dfa;
import dev.munch.automata.Nfa;
import dev.munch.explain.textbook.Followpos;
import dev.munch.explain.textbook.PositionTree;
import dev.munch.explain.textbook.PositionTree.Kind;
import dev.munch.explain.textbook.PositionTree.Node;
import dev.munch.explain.textbook.SetDfa;
import dev.munch.explain.textbook.Split;
import dev.munch.unicode.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Prints a stage as one JSON object, with a line for each state, node or position. */
public final class JsonFormat {
  private final Stages stages;
  private final Subject subject;
  private final Consumer<String> out;
  private final JsonObject top = JsonObject.spaced();

  private JsonFormat(Stages stages, Consumer<String> out) {
    this.stages = stages;
    this.subject = stages.subject();
    this.out = out;
  }

  public static void print(Stages stages, Stage stage, Consumer<String> out) {
    JsonFormat json = new JsonFormat(stages, out);
    switch (stage) {
      case POSTFIX -> json.postfix();
      case TREE -> json.tree();
      case FOLLOWPOS -> json.followpos();
      case NFA -> json.machine(Machine.of(stages.subject(), stages.nfa()), null);
      case MOVES -> json.moves();
      case DFA -> json.machine(Machine.of(stages.subject(), stages.dfa().dfa()), stages.dfa());
      case MIN -> json.minimal();
      case TABLE -> json.table();
    }
    out.accept(json.top + "\n");
  }

  private void postfix() {
    List<PostfixForm> forms = PostfixForm.all(stages);
    array(
        "rules",
        forms.size(),
        i ->
            JsonObject.spaced()
                .put("accept", kind(forms.get(i).rule()))
                .put("postfix", forms.get(i).text()));
  }

  private void tree() {
    PositionTree tree = stages.printableTree();
    top.put("roots", tree.roots());
    array("nodes", tree.nodes().size(), id -> node(tree, id));
  }

  private JsonObject node(PositionTree tree, int id) {
    Node node = tree.nodes().get(id);
    JsonObject json =
        JsonObject.spaced().put("id", id).put("type", node.kind().name().toLowerCase(Locale.ROOT));
    return (node.position() == 0 ? json : leaf(json, node))
        .put("children", node.children())
        .put("nullable", node.nullable())
        .put("firstpos", tree.firstpos(id))
        .put("lastpos", tree.lastpos(id));
  }

  private void followpos() {
    List<Node> leaves = stages.tree().positions();
    Followpos followpos = stages.followpos();
    array(
        "positions",
        leaves.size(),
        i -> leaf(JsonObject.spaced(), leaves.get(i)).put("follow", followpos.follow(i + 1)));
  }

  private JsonObject leaf(JsonObject json, Node node) {
    boolean marker = node.kind() == Kind.END_MARKER;
    return json.put("position", node.position())
        .put("symbol", marker ? "#" : Labels.exact(node.symbols()))
        .putIf(marker, "accept", kind(node.rule()))
        .putIf(node.kind() == Kind.GUARD, "lookahead", true);
  }

  private void moves() {
    MoveGrid moves = new MoveGrid(stages);
    array(
        "moves",
        moves.size(),
        index -> {
          MoveGrid.Move step = moves.move(index);
          return JsonObject.spaced()
              .put("from", orNull(step.from()))
              .put("on", step.on().isEmpty() ? null : Labels.exact(step.on()))
              .put("move", step.move())
              .put("set", moves.closure(step.to()))
              .put("to", orNull(step.to()));
        });
  }

  private void minimal() {
    Merging merging = new Merging(stages);
    List<int[]> rounds = merging.rounds();
    List<Split> splits = merging.splits(rounds);
    machine(Machine.of(subject, stages.minimal()), null);
    array("rounds", rounds.size(), rounds::get);
    array(
        "splits",
        splits.size(),
        i ->
            JsonObject.spaced()
                .put("round", splits.get(i).round())
                .put("on", Labels.exact(merging.symbol(splits.get(i))))
                .put("parts", splits.get(i).parts().stream().map(JsonFormat::part)));
  }

  private static JsonObject part(Split.Part part) {
    return JsonObject.spaced().put("states", part.states()).put("to", part.target());
  }

  private static @Nullable Integer orNull(int state) {
    return state == Dfa.NONE ? null : state;
  }

  private void table() {
    TableView view = new TableView(stages);
    Dfa dfa = stages.minimal();
    top.put("start", view.table().row(Recognizer.start(dfa)));
    array(
        "classes",
        dfa.alphabet().size(),
        symbol -> JsonObject.spaced().put("on", Labels.exact(dfa.alphabet().members(symbol))));
    array(
        "rows",
        view.rowCount(),
        index ->
            JsonObject.spaced()
                .put("offset", view.offset(index))
                .put("state", index == 0 ? null : view.state(index))
                .put("accept", kind(index == 0 ? Dfa.NONE : dfa.accept(view.state(index))))
                .put("tags", view.tags(index))
                .put("next", view.targets(index)));
  }

  /** Prints an automaton, with the set behind each state if there are {@code sets}. */
  private void machine(Machine machine, @Nullable SetDfa sets) {
    List<String> symbols = machine.symbols().all().stream().map(Labels::exact).toList();
    top.put("start", machine.start());
    if (subject.isSpec()) {
      List<String> modes = subject.spec().modes();
      array(
          "modes",
          modes.size(),
          mode ->
              JsonObject.spaced()
                  .put("name", modes.get(mode))
                  .put("start", machine.entries().get(2 * mode))
                  .put("lineStart", machine.entries().get(2 * mode + 1)));
    }
    List<String> names = machine.deterministic() ? List.of() : subject.stateNames();
    array(
        "states",
        machine.size(),
        id -> {
          JsonObject state = state(id, machine.state(id), sets, symbols);
          return names.isEmpty() ? state : state.put("name", names.get(id));
        });
  }

  private JsonObject state(
      int id, Machine.State state, @Nullable SetDfa sets, List<String> symbols) {
    return JsonObject.spaced()
        .put("id", id)
        .put("accept", kind(state.accept()))
        .putIf(state.accept() != Dfa.NONE && subject.isGuarded(state.accept()), "oneBack", true)
        .putIf(state.acceptAtEnd() != Dfa.NONE, "acceptAtEnd", kind(state.acceptAtEnd()))
        .putIf(sets != null, "set", sets == null ? null : sets.members(id))
        .put("edges", state.edges().stream().map(edge -> edge(edge, symbols)));
  }

  private static JsonObject edge(Machine.Edge edge, List<String> symbols) {
    String on = edge.symbol() == Nfa.EPSILON ? null : symbols.get(edge.symbol());
    return JsonObject.spaced().put("on", on).put("to", edge.target());
  }

  private @Nullable String kind(int rule) {
    return rule == Dfa.NONE ? null : subject.kind(rule);
  }

  private void array(String key, int size, IntFunction<Object> items) {
    top.stream(key, size, items, out);
  }
}
