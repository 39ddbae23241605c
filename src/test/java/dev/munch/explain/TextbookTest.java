package dev.munch.explain;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.munch.cli.Invocation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The values that compiler courses print. */
class TextbookTest {
  private static final String ABB = "--regex=(a|b)*abb";
  private static final String NUMBER = "--regex=[0-9]*(\".\"[0-9]|[0-9]\".\")[0-9]*";

  private static String explain(String... arguments) {
    Invocation run =
        Invocation.of(Stream.concat(Stream.of("explain"), Stream.of(arguments)).toArray());
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return run.out();
  }

  private static JsonObject json(String source, String stage, String method) {
    String text = explain(source, "--stage", stage, "--method", method, "--format", "json");
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static JsonArray states(String source, String stage, String method) {
    return json(source, stage, method).getAsJsonArray("states");
  }

  private static List<String> values(JsonArray objects, String key) {
    return objects.asList().stream().map(o -> o.getAsJsonObject().get(key).toString()).toList();
  }

  @Test
  void theTreeHasNullableFirstposAndLastpos() {
    assertThat(explain(ABB, "--stage", "tree"))
        .isEqualTo(
            """
            Syntax tree: 12 nodes

            node           position  nullable  firstpos  lastpos
            •                        no        {1,2,3}   {6}
            ├ •                      no        {1,2,3}   {5}
            │ ├ •                    no        {1,2,3}   {4}
            │ │ ├ •                  no        {1,2,3}   {3}
            │ │ │ ├ *                yes       {1,2}     {1,2}
            │ │ │ │ └ |              no        {1,2}     {1,2}
            │ │ │ │   ├ a  1         no        {1}       {1}
            │ │ │ │   └ b  2         no        {2}       {2}
            │ │ │ └ a      3         no        {3}       {3}
            │ │ └ b        4         no        {4}       {4}
            │ └ b          5         no        {5}       {5}
            └ #            6         no        {6}       {6}
            """);
    assertThat(json(ABB, "tree", "direct").getAsJsonArray("nodes").get(3))
        .isEqualTo(
            JsonParser.parseString(
                "{id: 3, type: star, children: [2], nullable: true, firstpos: [1, 2],"
                    + " lastpos: [1, 2]}"));
  }

  @Test
  void followpos() {
    JsonArray positions = json(ABB, "followpos", "direct").getAsJsonArray("positions");

    assertThat(positions.get(0))
        .isEqualTo(JsonParser.parseString("{position: 1, symbol: a, follow: [1, 2, 3]}"));
    assertThat(values(positions, "follow"))
        .containsExactly("[1,2,3]", "[1,2,3]", "[4]", "[5]", "[6]", "[]");
    assertThat(explain(ABB, "--stage", "followpos")).contains("2         b       {1,2,3}\n");
  }

  @Test
  void theDirectDfa() {
    assertThat(explain(ABB, "--stage", "dfa", "--method", "direct"))
        .isEqualTo(
            """
            DFA: 4 states

               state  a  b  accepts  positions
            →  A      B  A           {1,2,3}
               B      B  C           {1,2,3,4}
               C      B  D           {1,2,3,5}
            *  D      B  A  MATCH    {1,2,3,6}
            """);
  }

  @Test
  void subsetsGiveFiveStatesOfWhichTwoMerge() {
    assertThat(values(states(ABB, "dfa", "thompson"), "set"))
        .hasSize(5)
        .startsWith("[0,2,4,6,7,8]");
    assertThat(explain(ABB, "--stage", "min"))
        .isEqualTo(
            """
            Partitions of the DFA's states: 3 rounds

            round  groups
            0      {A,B,C,D} {E}
            1      {A,B,C} {D} {E}
            2      {A,C} {B} {D} {E}

            Round 1: b splits {A,B,C,D}: {A,B,C} goes to {A,B,C,D}; {D} goes to {E}.
            Round 2: b splits {A,B,C}: {A,C} goes to {A,B,C}; {B} goes to {D}.

            Minimal DFA: 4 states

               state  a  b  accepts  DFA states
            →  A      B  A           {A,C}
               B      B  C           {B}
               C      B  D           {D}
            *  D      B  A  MATCH    {E}
            """);
  }

  @Test
  void aSplitInJsonNamesItsSymbolAndWhereEachPartGoes() {
    assertThat(json(ABB, "min", "thompson").getAsJsonArray("splits").get(1))
        .isEqualTo(
            JsonParser.parseString(
                "{round: 2, on: b, parts: [{states: [0, 2], to: 0}, {states: [1], to: 1}]}"));
  }

  @Test
  void eachMoveIsListedWithItsClosure() {
    assertThat(explain(ABB, "--stage", "moves"))
        .startsWith("Subset construction: 11 steps\n")
        .containsPattern("start +\\{6} +\\{0,2,4,6,7,8} +A \\(new\\)\n")
        .containsPattern("A +a +\\{1,9} +\\{0,1,2,4,5,7,8,9,10} +B \\(new\\)\n")
        .containsPattern("E +b +\\{3} +\\{0,2,3,4,5,7,8} +C\n");
    assertThat(json(ABB, "moves", "direct").getAsJsonArray("moves").get(1))
        .isEqualTo(
            JsonParser.parseString("{from: 0, on: a, move: [1, 3], set: [1, 2, 3, 4], to: 1}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"thompson", "direct"})
  void minimalSizes(String method) {
    assertThat(states(ABB, "min", method)).hasSize(4);
    assertThat(states("--regex=(a|b)*ab", "min", method)).hasSize(3);
    assertThat(states(NUMBER, "min", method)).hasSize(4);
    assertThat(states("grammars/calc.lex", "min", method)).hasSize(14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method=thompson", "--method=direct"})
  void answers(String method) {
    assertThat(Invocation.of("match", "--regex=(a|b)*ab", method, "ab", "aab", "bab"))
        .isEqualTo(new Invocation(0, "yes\tab\nyes\taab\nyes\tbab\n", ""));
    assertThat(Invocation.of("match", "--regex=(a|b)*ab", method, "ba", "abb", ""))
        .isEqualTo(new Invocation(1, "no\tba\nno\tabb\nno\t\n", ""));
    assertThat(Invocation.withInput(".5\n5.\r\n12.50\n.\n12\n1.2.3", "match", NUMBER, method))
        .isEqualTo(
            new Invocation(1, "yes\t.5\nyes\t5.\nyes\t12.50\nno\t.\nno\t12\nno\t1.2.3\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--regex=(a|b)abb", "--postfix=ab|a.b.b."})
  void thompsonsStatesAreNumberedInPostfixOrder(String source) {
    JsonObject nfa = json(source, "nfa", "thompson");

    assertThat(nfa.get("start").getAsInt()).isEqualTo(4);
    assertThat(values(nfa.getAsJsonArray("states"), "accept"))
        .hasSize(12)
        .containsOnlyOnce("\"MATCH\"")
        .endsWith("\"MATCH\"");
    assertThat(explain(source, "--format", "nfa")).startsWith("12 4 4 11 a b\n");
  }

  @Test
  void theNfaFile() {
    assertThat(explain("--postfix", "ab|", "--stage", "nfa", "--format", "nfa"))
        .isEqualTo(
            """
            6 4 4 5 a b
            1 -1 -1 -1
            -1 -1 5 -1
            -1 3 -1 -1
            -1 -1 5 -1
            -1 -1 0 2
            -1 -1 -1 -1
            """);
    assertThat(explain("--postfix", "ab.", "--stage", "nfa", "--format", "nfa"))
        .isEqualTo("4 4 0 3 a b\n1 -1 -1 -1\n-1 -1 2 -1\n-1 3 -1 -1\n-1 -1 -1 -1\n");
  }

  @Test
  void anAutomatonInJson() {
    JsonElement expected =
        JsonParser.parseString(
            """
            {"start": 0, "states": [
              {"id": 0, "accept": null, "edges": [{"on": "a", "to": 1}]},
              {"id": 1, "accept": null, "edges": [{"on": null, "to": 2}]},
              {"id": 2, "accept": null, "edges": [{"on": "[0-9]", "to": 3}]},
              {"id": 3, "accept": "MATCH", "edges": []}]}
            """);

    assertThat(json("--regex=a[0-9]", "nfa", "thompson")).isEqualTo(expected);
  }

  @Test
  void aScannerKeepsPlusAndMinusApart() {
    assertThat(values(states("grammars/calc.lex", "min", "thompson"), "accept"))
        .containsOnlyOnce("\"PLUS\"", "\"MINUS\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method=thompson", "--method=direct"})
  void theEmptyStringAndTheEmptyLanguage(String method) {
    assertThat(Invocation.of("match", "--regex=a|ε|b∅", method, "", "a", "b", "ε").out())
        .isEqualTo("yes\t\nyes\ta\nno\tb\nno\tε\n");
    assertThat(explain("--regex=∅", method)).contains("Minimal DFA: 1 state\n").doesNotContain("*");
  }

  @Test
  void theTableStageCanBeRunLikeTheScanner() {
    JsonObject table = json(ABB, "table", "thompson");
    List<String> classes = values(table.getAsJsonArray("classes"), "on");
    JsonArray rows = table.getAsJsonArray("rows");
    int row = values(rows, "offset").indexOf(table.get("start").toString());
    for (char c : "babb".toCharArray()) {
      assertThat(values(rows, "accept").get(row)).isEqualTo("null");
      JsonArray next = rows.get(row).getAsJsonObject().getAsJsonArray("next");
      row = values(rows, "offset").indexOf(next.get(classes.indexOf("\"" + c + "\"")).toString());
    }

    assertThat(values(rows, "accept").get(row)).isEqualTo("\"MATCH\"");
    assertThat(explain("grammars/calc.lex", "--stage", "table"))
        .contains("Character classes", "[A-Za-z]", "Transitions and tags: 15 rows");
  }
}
