package dev.munch.lsp;

import static dev.munch.lsp.Buffer.places;
import static dev.munch.lsp.Buffer.strings;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.munch.read.lex.Commands;
import dev.munch.read.lex.Directives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives each feature of one server process. Each test has a folder with a space in its name. */
class LanguageServerIT {
  private static final String LEX =
      """
      letter = [a-z]
      digit  = [0-9]
      name   = {letter} ({letter} | {digit})*
      %%
      if     : "if"
      word   : {name}
      open   : "<" -> push(inTag)
      <inTag> {
        number : {digit}+ -> { if (mode() == Mode.IN_TAG) skip(); /* Mode.IN_TAG */ }
        close  : ">" -> pop
      }
      """;
  private static final String JFLEX =
      """
      enum Outside { STRING }
      %%
      %xstate STRING
      %{
        enum Inside { STRING }
        boolean quoted() { return yystate() == STRING; }
      %}
      Digit = [0-9]
      %%
      "0"        { return null; }
      { Digit }+ { return null; }
      \\"         { yybegin(STRING); }
      \\'         { yybegin(STRING); }
      <STRING> {
        \\"       { yybegin(YYINITIAL); log(sym.STRING, "STRING"); }
        [^{Digit}\\"] { }
      }
      """;

  @TempDir static Path workspace;
  private static LspClient client;
  private final List<Buffer> buffers = new ArrayList<>();
  private Path folder;

  @BeforeAll
  static void start() throws IOException {
    client = new LspClient(LspClient.command("--stdio", "--work-limit", "100"));
    assertThat(client.initialize(workspace).get("positionEncoding").getAsString())
        .isEqualTo("utf-16");
  }

  @AfterAll
  static void stop() throws Exception {
    try (LspClient stopping = client) {
      stopping.result("shutdown", Map.of());
      assertThat(stopping.error("textDocument/hover", Map.of()).get("code").getAsInt())
          .isNegative();
      stopping.tell("exit", Map.of());
      assertThat(stopping.status()).isZero();
      assertThat(stopping.errors().lines()).allMatch(line -> line.startsWith("munch: "));
    }
  }

  @BeforeEach
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory(workspace, "my specs ");
  }

  @AfterEach
  void closeBuffers() {
    buffers.forEach(Buffer::close);
    assertThat(client.takeUnclaimed())
        .noneMatch(message -> message.toString().contains("showMessage"));
  }

  private Buffer open(String name, String text) {
    buffers.add(new Buffer(client, folder.resolve(name), text));
    return buffers.get(buffers.size() - 1);
  }

  private String save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toUri().toString();
  }

  private static void awaitCodes(String uri, String... codes) {
    client.diagnostics(
        uri, sent -> strings(sent.get("diagnostics"), "code").equals(List.of(codes)));
  }

  private static Map<String, Object> renaming(Buffer buffer, String around, String name) {
    Map<String, Object> request = buffer.at(around);
    request.put("newName", name);
    return request;
  }

  private static JsonElement rename(Buffer buffer, String around, String name) {
    return client.result("textDocument/rename", renaming(buffer, around, name));
  }

  private static String refusal(Buffer buffer, String around, String name) {
    return client
        .error("textDocument/rename", renaming(buffer, around, name))
        .get("message")
        .getAsString();
  }

  private static String hover(Buffer buffer, String around) {
    return buffer
        .ask("hover", around)
        .getAsJsonObject()
        .getAsJsonObject("contents")
        .get("value")
        .getAsString();
  }

  private static JsonElement firstFix(Buffer buffer, String around) {
    return buffer.ask("codeAction", around).getAsJsonArray().get(0).getAsJsonObject().get("edit");
  }

  @Test
  void diagnosticsFollowTheUnsavedText() {
    Buffer spec = open("new.lex", LEX);
    assertThat(spec.codes()).isEmpty();

    spec.replace("{name}", "{nmae}");
    JsonObject error = spec.diagnostics().get(0).getAsJsonObject();
    assertThat(spec.textIn(error)).isEqualTo("{nmae}");
    assertThat(error.get("severity").getAsInt()).isEqualTo(1);
    assertThat(error.get("message").getAsString())
        .isEqualTo("`nmae` is not defined\nfix: did you mean `{name}`?");

    spec.set(LEX);
    assertThat(spec.codes()).isEmpty();
  }

  @Test
  void aWarningHasItsNotesAndExampleInputs() {
    Buffer spec = open("a.lex", "%%\nword : [a-z]+\nif : \"if\"\n");

    JsonObject warning = spec.diagnostics().get(0).getAsJsonObject();
    JsonObject note = warning.getAsJsonArray("relatedInformation").get(0).getAsJsonObject();

    assertThat(warning.get("severity").getAsInt()).isEqualTo(2);
    assertThat(note.get("message").getAsString()).isEqualTo("`word` wins on \"if\"");
    assertThat(spec.textIn(note.get("location"))).isEqualTo("[a-z]+");
  }

  @Test
  void positionsCountUtf16UnitsWhateverTheLineEnds() {
    for (String mark : List.of("", "\uFEFF")) {
      String text = mark + "/* 😀 */ digit = [0-9]\r\n%%\r\nface : \"😀😀\" {digit}\r\n";
      Buffer spec = open("crlf" + mark.length() + ".lex", text);

      spec.replace("{digit}", "{digt}");
      assertThat(spec.textIn(spec.diagnostics().get(0))).isEqualTo("{digt}");
      assertThat(spec.after(firstFix(spec, "{di‸gt}"))).isEqualTo(text);
      spec.set(text);
      assertThat(spec.after(rename(spec, "{‸digit}", "d"))).isEqualTo(text.replace("digit", "d"));
    }
  }

  @Test
  void quickFixesMendBothDialects() {
    Buffer lex = open("a.lex", LEX.replace("push(inTag)", "push(inTga)"));
    Buffer jflex = open("a.flex", JFLEX.replace("<STRING>", "<STRNG>"));

    assertThat(strings(lex.ask("codeAction", "in‸Tga"), "title"))
        .containsExactly("Replace `inTga` with `inTag`");
    assertThat(lex.after(firstFix(lex, "in‸Tga"))).isEqualTo(LEX);
    assertThat(lex.ask("codeAction", "let‸ter").getAsJsonArray()).isEmpty();
    assertThat(jflex.after(firstFix(jflex, "STR‸NG"))).isEqualTo(JFLEX);
  }

  @Test
  void quickFixesMoveAndDeleteWholeItems() {
    String word = "<m> word : [a-z]+ -> pop\r\n";
    String keyword = "<m> if : \"if\" -> {\r\n  System.out.println();\r\n} // A keyword.\r\n";
    String start = "%%\r\nopen : \"(\" -> push(m)\r\n";
    Buffer spec = open("a.lex", "spare = a\r\n  | b\r\n" + start + word + keyword);
    assertThat(spec.codes()).containsExactly("unused-definition", "shadowed-rule");

    assertThat(strings(spec.ask("codeAction", "\"i‸f\""), "title"))
        .satisfiesExactly(
            move ->
                assertThat(move)
                    .startsWith("Move `<m> if :")
                    .endsWith("above `" + word.strip() + "`"),
            delete -> assertThat(delete).isEqualTo("Delete the rule `if`"));
    assertThat(spec.after(firstFix(spec, "\"i‸f\""))).endsWith(start + keyword + word);
    assertThat(spec.after(firstFix(spec, "sp‸are"))).isEqualTo(start + word + keyword);

    spec.set("%%\na : {d}\n%{\nint n;\n%}\n%caseless\nd = [0-9]");
    assertThat(spec.after(firstFix(spec, "‸%{"))).startsWith("%{\nint n;\n%}\n%%\na : {d}\n%case");
    assertThat(spec.after(firstFix(spec, "%case‸less"))).startsWith("%caseless\n%%\n");
    assertThat(spec.after(firstFix(spec, "‸d ="))).startsWith("d = [0-9]\n%%\n");

    spec.set("%%\nd : [0-9]\nn : {d}+\n");
    assertThat(strings(spec.ask("codeAction", "{‸d}"), "title"))
        .containsExactly(
            "Write `d = [0-9]` above `%%` in place of `d : [0-9]`",
            "Write `d = [0-9]` above `%%`, and `d : {d}`");
  }

  @Test
  void noQuickFixChangesTheModesOrTheActionOfAnotherRule() {
    Buffer block = open("a.lex", "%%\n<initial, m> {\nword : [a-z]+\n}\nif : \"if\"\n");
    Buffer shared = open("a.flex", "%%\n%%\n[a-z]+ { a(); }\n\"+\" |\n\"if\" { b(); }\n. { }\n");
    assertThat(block.codes()).contains("shadowed-rule");
    assertThat(shared.codes()).containsExactly("shadowed-rule");

    assertThat(strings(block.ask("codeAction", "\"i‸f\""), "title"))
        .containsExactly("Delete the rule `if`");
    assertThat(shared.ask("codeAction", "\"i‸f\"").getAsJsonArray()).isEmpty();
  }

  @Test
  void anUntitledTextIsInTheDialectThatTheEditorNames() {
    buffers.add(
        new Buffer(
            client, "untitled:Untitled-1", "jflex", "%%\nD = [0-9]\nE = {D}\nF = \\p{Nope}\n"));
    Buffer spec = buffers.get(0);

    assertThat(strings(spec.diagnostics(), "message").get(0)).contains("before the second `%%`");
    assertThat(places(spec.ask("definition", "{‸D}"))).containsExactly("untitled:Untitled-1:1:0");
    assertThat(hover(spec, "‸E =")).contains("\"0\"");
    assertThat(hover(spec, "‸F =")).contains("No examples", "unknown-property");
  }

  @Test
  void anEditToAnIncludedFileReachesTheSpec() throws IOException {
    String included = save("parts/names.lex", "digit = [0-9\n");
    Buffer spec = open("main.lex", "%include \"parts/names.lex\"\n%%\nnumber : {digit}+\n");
    awaitCodes(included, "unclosed-class");

    Buffer names = open("parts/names.lex", "digit = [0-9\n");
    names.replace("[0-9", "[0-9]");
    assertThat(names.codes()).isEmpty();
    names.replace("digit", "figure");
    awaitCodes(spec.uri(), "unknown-definition");

    client.takeUnclaimed();
    names.close();
    awaitCodes(included, "unclosed-class");
    client.takeUnclaimed();
    save("parts/names.lex", "digit = [0-9] // mended on disk\n");
    awaitCodes(included);
  }

  @Test
  void aFragmentIsCheckedAsPartOfASpecThatIsNotOpen() throws IOException {
    String main = save("main.flex", "%%\nA = a\n%%\n%include parts/rules.inc\n\"a\" { }\n");
    save("parts/rules.inc", "b { }\n");
    Buffer rules = open("parts/rules.inc", "{A} { }\n");

    assertThat(rules.codes()).isEmpty();
    awaitCodes(main, "shadowed-rule");
    assertThat(places(rules.ask("definition", "{‸A}"))).containsExactly("main.flex:1:0");

    client.takeUnclaimed();
    rules.close();
    awaitCodes(main);
  }

  @Test
  void filesThatIncludeEachOtherGetTheirError() {
    Buffer first = open("a.lex", "%include \"b.lex\"\n");
    open("b.lex", "%include \"a.lex\"\n");

    awaitCodes(first.uri(), "include-cycle");
  }

  @Test
  void findsDefinitionsAndReferences() {
    Buffer spec = open("a.lex", LEX);

    assertThat(places(spec.ask("definition", "{digit‸}+"))).containsExactly("a.lex:1:0");
    assertThat(places(spec.ask("references", "‸digit  =")))
        .containsExactly("a.lex:1:0", "a.lex:2:31", "a.lex:8:12");
    assertThat(places(spec.ask("definition", "push(‸inTag"))).containsExactly("a.lex:7:1");
    assertThat(places(spec.ask("definition", "Mode.‸IN_TAG"))).containsExactly("a.lex:7:1");
    assertThat(places(spec.ask("definition", "\"‸if\""))).isEmpty();

    Map<String, Object> uses = spec.at("<in‸Tag>");
    uses.put("context", Map.of("includeDeclaration", false));
    assertThat(places(client.result("textDocument/references", uses)))
        .containsExactly("a.lex:6:21", "a.lex:8:44");
  }

  @Test
  void renamesAModeInTheJavaToo() {
    String cases =
        "x : x -> { switch (mode()) { case IN_TAG -> {} } switch (other) { case IN_TAG -> {} } }\n";
    Buffer lex = open("a.lex", LEX + cases);
    Buffer jflex = open("a.flex", JFLEX);

    assertThat(lex.after(rename(lex, "<‸inTag>", "inHtml")))
        .isEqualTo(
            LEX.replace("inTag", "inHtml").replace("== Mode.IN_TAG", "== Mode.IN_HTML")
                + cases.replaceFirst("IN_TAG", "IN_HTML"));
    assertThat(jflex.after(rename(jflex, "yybegin(‸STRING", "TEXT")))
        .isEqualTo(JFLEX.replaceAll("(xstate |== |yybegin\\(|<)STRING", "$1TEXT"));
    assertThat(jflex.after(rename(jflex, "‸Digit =", "D"))).isEqualTo(JFLEX.replace("Digit", "D"));
  }

  @Test
  void renamesInEverySpecThatSharesTheFile() throws IOException {
    String text = "%include \"../names.lex\"\n%%\nnumber : {digit}+\n";
    String names = save("names.lex", "digit = [0-9]\n");
    String other = save("two/other.lex", text);
    save("apart.lex", "digit = [0-7]\n%%\noctal : {digit} // no %include\n");
    save("one/main.lex", text);
    Buffer spec = open("one/main.lex", text);

    JsonObject changes = rename(spec, "{‸digit}", "d").getAsJsonObject().getAsJsonObject("changes");

    assertThat(changes.keySet()).containsExactlyInAnyOrder(spec.uri(), names, other);
    assertThat(Buffer.applied("digit = [0-9]\n", changes.getAsJsonArray(names)))
        .isEqualTo("d = [0-9]\n");
    assertThat(Buffer.applied(text, changes.getAsJsonArray(other)))
        .isEqualTo(text.replace("digit", "d"));
  }

  @Test
  void refusesARenameThatWouldBreakTheSpec() {
    Buffer lex = open("a.lex", LEX + "<other> back : b -> begin(initial)\n");
    Buffer jflex = open("a.flex", JFLEX);

    assertThat(lex.ask("prepareRename", "‸word").isJsonNull()).isTrue();
    assertThat(lex.ask("prepareRename", "{di‸git}").toString()).contains("\"character\":31");
    assertThat(refusal(lex, "‸digit", "letter")).contains("`letter` is taken, in line 1");
    assertThat(refusal(lex, "‸digit", "a b")).contains("not a name");
    assertThat(refusal(lex, "‸initial", "start")).contains("built in");
    assertThat(refusal(lex, "‸other", "initial")).contains("built in");
    assertThat(refusal(lex, "‸other", "in_tag")).contains("IN_TAG");
    assertThat(refusal(jflex, "<‸STRING", "class")).contains("Java keyword");
    lex.append("broken {digit}\n");
    assertThat(refusal(lex, "‸digit", "d")).contains("may hide a use in line 13");
  }

  @Test
  void outlinesBothDialects() {
    JsonArray lex = open("a.lex", LEX).ask("documentSymbol", "‸").getAsJsonArray();
    JsonArray jflex = open("a.flex", JFLEX).ask("documentSymbol", "‸").getAsJsonArray();

    assertThat(strings(lex, "name"))
        .containsExactly("letter", "digit", "name", "if", "word", "open", "<inTag>");
    assertThat(strings(lex.get(6).getAsJsonObject().get("children"), "name"))
        .containsExactly("inTag", "number", "close");
    assertThat(buffers.get(0).textIn(lex.get(5))).isEqualTo("open   : \"<\" -> push(inTag)");
    assertThat(strings(jflex, "name"))
        .containsExactly("STRING", "Digit", "\"0\"", "{ Digit }+", "\\\"", "\\'", "<STRING>");
  }

  private static List<String> offered(Buffer spec, String before, String typed) {
    spec.set(before + typed.replace("‸", ""));
    return strings(
        client.result("textDocument/completion", spec.at(before.length() + typed.indexOf('‸'))),
        "label");
  }

  @Test
  void completesEachKindOfWord() {
    Buffer lex = open("a.lex", "");
    Buffer jflex = open("a.flex", "");

    assertThat(offered(lex, LEX, "x : a {‸")).containsExactly("letter", "digit", "name");
    assertThat(offered(lex, LEX, "x : [\"{d‸")).contains("digit");
    assertThat(offered(lex, LEX, "<initial, i‸")).containsExactly("initial", "inTag");
    assertThat(offered(lex, LEX, "x : x -> skip, push(‸")).containsExactly("initial", "inTag");
    assertThat(offered(lex, LEX, "x : x -> { push(Mode.‸); }"))
        .containsExactly("INITIAL", "IN_TAG");
    assertThat(offered(lex, LEX, "x : x -> push(inTag), s‸")).isEqualTo(Commands.NAMES);
    assertThat(offered(lex, LEX, "x : x -> when { f(1, 2) }, push(‸")).contains("inTag");
    assertThat(offered(lex, LEX, "x : x -> hidden,\n  begin(‸")).contains("inTag");
    assertThat(offered(lex, "", "%input ‸")).containsExactly("utf8", "bytes");
    assertThat(offered(lex, "", "%optimize s‸")).containsExactly("size", "speed");
    assertThat(offered(lex, LEX, "x : <<‸")).containsExactly("<<EOF>>", "<<ELSE>>");
    assertThat(
            offered(
                lex, "%kind more\n%%\ny : y -> skip\n", "x : x -> when { previous() == Kind.‸ }"))
        .containsExactly("X", "MORE", "ERROR", "EOF");
    assertThat(offered(lex, LEX, "x : (?<firstPart> x) -> { group(Group.‸); }"))
        .containsExactly("FIRST_PART");
    assertThat(offered(lex, LEX, "x : x -> when { f(1, ‸")).isEmpty();
    assertThat(offered(lex, "", "%‸")).hasSameSizeAs(Directives.NAMES).contains("%class");
    assertThat(offered(lex, "", "%allow empty-match, un‸")).isEqualTo(Directives.WARNINGS);
    assertThat(offered(lex, LEX, "x : \\p{‸")).contains("L", "Lu", "Greek", "XID_Start", "ASCII");
    assertThat(offered(lex, LEX, "x : [\\P{Block=‸}]")).contains("Block=Arrows");
    assertThat(offered(jflex, "%%\n", "%x‸")).contains("%xstate").doesNotContain("%kind");
    assertThat(offered(jflex, JFLEX, "<‸")).containsExactly("YYINITIAL", "STRING");
    assertThat(offered(jflex, JFLEX, "x { yybegin(‸")).containsExactly("YYINITIAL", "STRING");
    assertThat(offered(jflex, JFLEX, "x {D‸} { }")).containsExactly("Digit");
    for (String nothing :
        List.of("x : \"{‸\"", "// {‸", "x : x -> {‸", "<inTag> {‸}", "x : \"->\" ‸", "x : \\u{‸")) {
      assertThat(offered(lex, LEX, nothing)).as(nothing).isEmpty();
    }
  }

  @Test
  void aCompletionReplacesTheWordAndClosesTheBrace() {
    for (String typed : List.of("{di‸", "{di‸}", "{d‸ig}")) {
      Buffer spec = open("a.lex", "digit = [0-9]\n%%\nx : " + typed.replace("‸", "") + "\n");
      JsonArray edits = new JsonArray();
      edits.add(
          spec.ask("completion", typed).getAsJsonArray().get(0).getAsJsonObject().get("textEdit"));

      assertThat(spec.after(edits)).endsWith("x : {digit}\n");
    }
  }

  @Test
  void hoverShowsMatchesAndWhoWins() {
    Buffer lex = open("a.lex", LEX + "range : [0-9]* / \"..\"\n");
    Buffer jflex = open("a.flex", JFLEX);

    assertThat(hover(lex, "wo‸rd"))
        .isEqualTo(
            """
            Shortest matches:
            ```text
            "a"
            "aa"
            "a0"
            "aaa"
            "aa0"
            ```

            Another rule wins on:
            ```text
            "if" goes to if (line 5)
            ```""");
    assertThat(hover(lex, "\"i‸f\"")).isEqualTo("Shortest matches:\n```text\n\"if\"\n```");
    assertThat(hover(lex, "{di‸git}")).contains("digit  = [0-9]", "\"0\"\n\"1\"\n\"2\"\n");
    assertThat(hover(lex, "‸range"))
        .contains("text\n\"0\"\n\"00\"", "If followed by:\n```text\n\"..\"");
    assertThat(lex.ask("hover", "sk‸ip()").isJsonNull()).isTrue();
    assertThat(hover(jflex, "}‸+")).contains("\"00\"", "\"0\" goes to \"0\" (line 10)");
  }

  @Test
  void hoverTellsOfGuardsAndElseRules() {
    Buffer spec = open("a.lex", "%%\nmaybe : a -> when { ok }\nsure : a\nrest : <<ELSE>>\n");

    assertThat(hover(spec, "‸maybe")).endsWith("only if its guard holds.");
    assertThat(hover(spec, "‸sure")).contains("\"a\" goes to maybe (line 2), if its guard holds");
    assertThat(hover(spec, "‸rest")).contains("up to the next place where another rule");
  }

  @Test
  void staysUsefulInAHalfTypedSpec() {
    Buffer spec =
        open(
            "a.lex",
            "half = ({digit} |\n" + LEX.replace("if     :", "x : \"a\" !{half}\ny : [a-\nif :"));

    assertThat(spec.codes()).contains("unclosed-class");
    assertThat(places(spec.ask("definition", "({di‸git}"))).containsExactly("a.lex:2:0");
    assertThat(hover(spec, "‸word")).endsWith("wins on:\n```text\n\"if\" goes to if (line 8)\n```");
    assertThat(hover(spec, "‸x :")).startsWith("No examples");
    assertThat(strings(spec.ask("documentSymbol", "‸"), "name")).contains("half", "y", "word");
    assertThat(spec.after(rename(spec, "‸digit  =", "d"))).doesNotContain("digit");
    spec.set("sign = [+-]");
    assertThat(hover(spec, "‸sign")).endsWith("\"+\"\n\"-\"\n```");
  }

  @Test
  void aMonstrousSpecGetsItsLimitAndANewerEditWins() {
    String monster = "bit = [01]\n%%\nx : {bit}* 1 {bit}{40}\n";
    Buffer spec = open("a.lex", monster);

    assertThat(places(spec.ask("definition", "{‸bit}"))).containsExactly("a.lex:0:0");
    assertThat(spec.codes()).containsExactly("too-much-work");
    assertThat(hover(spec, "‸x :")).contains("too large");
    assertThat(hover(spec, "‸bit")).contains("\"1\"");

    spec.replace("{40}", "{41}");
    spec.replace("{41}", "{2}");
    assertThat(spec.codes()).isEmpty();
    spec.set("//" + "x".repeat(5 << 20));
    assertThat(spec.codes()).containsExactly("spec-too-large");
  }

  @Test
  void neverRunsTheSpecsJava() {
    Buffer spec =
        open("a.lex", "%{ static { System.exit(3); } %}\n%%\nx : x -> { System.exit(4); }\n");

    assertThat(spec.codes()).isEmpty();
    assertThat(hover(spec, "‸x : x")).contains("\"x\"");
  }

  private static int codeOfAnswerWithoutId() {
    JsonObject answer = client.await(message -> JsonNull.INSTANCE.equals(message.get("id")));
    return answer.getAsJsonObject("error").get("code").getAsInt();
  }

  @Test
  void answersMalformedMessagesAndGoesOn() {
    Buffer spec = open("a.lex", LEX);

    for (String body : List.of("{\"jsonrpc\": \"2.0\", ", "{]" + " ".repeat(20_000) + "}")) {
      client.sendBody(body);
      assertThat(codeOfAnswerWithoutId()).isEqualTo(-32700);
    }
    for (String body :
        List.of(
            "[1, 2]", "{}", "null", "{\"id\": {}, \"method\": \"shutdown\"}", "{\"id\": 1.5}")) {
      client.sendBody(body);
      assertThat(codeOfAnswerWithoutId()).as(body).isEqualTo(-32600);
    }
    client.sendBytes("Content-Length: many\r\n\r\n{}");
    assertThat(codeOfAnswerWithoutId()).isEqualTo(-32700);
    client.sendBody("{\"jsonrpc\": \"2.0\", \"id\": -1, \"method\": \"textDocument/hover\"}");
    assertThat(client.response(-1).toString()).contains("-32602");
    client.tell("textDocument/didChange", Map.of("textDocument", 7));
    client.tell("textDocument/didOpen", Map.of());
    assertThat(client.error("textDocument/hover", Map.of("position", "here")).toString())
        .contains("-32602");
    assertThat(client.error("textDocument/hover", Map.of()).toString()).contains("-32602");
    assertThat(client.error("textDocument/didClose", spec.at(0)).toString()).contains("-32601");
    assertThat(client.error("textDocument/formatting", Map.of()).toString()).contains("-32601");
    assertThat(client.error("initialize", Map.of("capabilities", Map.of())).toString())
        .contains("-32600");

    Map<String, Object> far = spec.at(0);
    far.put("position", Map.of("line", 999, "character", Integer.MAX_VALUE));
    assertThat(client.result("textDocument/hover", far).isJsonNull()).isTrue();
    assertThat(places(spec.ask("definition", "{‸name}"))).containsExactly("a.lex:2:0");
  }

  @Test
  void aPlainClientGetsNotesInTheMessageAndCanHangUp() throws Exception {
    try (LspClient plain = new LspClient(LspClient.command())) {
      assertThat(plain.error("shutdown", Map.of()).toString()).contains("-32002");
      plain.result("initialize", Map.of("capabilities", Map.of()));
      Buffer spec =
          new Buffer(
              plain, "file://" + folder.resolve("a.lex"), "", "%%\nword : [a-z]+\nif : \"if\"\n");

      assertThat(strings(spec.diagnostics(), "message").get(0))
          .contains("\nnote: `word` wins on \"if\" (line 2)\n");
      assertThat(plain.hangUp()).isEqualTo(1);
      assertThat(plain.errors()).isEmpty();
    }
  }
}
