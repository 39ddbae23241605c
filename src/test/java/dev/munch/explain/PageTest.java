package dev.munch.explain;

import static dev.munch.unicode.JsonString.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Programs;
import dev.munch.Subprocess;
import dev.munch.cli.Invocation;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page, in headless Chromium where it runs a script. */
class PageTest {
  /** What a reader does and sees. {@code seen} is handed back to the test. */
  private static final String READER =
      """
      const one = (query) => document.querySelector(query);
      const all = (query) => Array.from(document.querySelectorAll(query));
      const type = (text) => {
        one("#text").value = text;
        one("#text").dispatchEvent(new Event("input"));
      };
      const press = (id, key) => one(id).dispatchEvent(new KeyboardEvent("keydown", { key }));
      const lit = () =>
        all("section:not([hidden]) .state.lit .name").map((name) => name.textContent).join("+");
      const tokens = () =>
        all("#tokens tbody tr")
          .map((row) => Array.from(row.cells, (cell) => cell.textContent).join("\\t") + "\\n")
          .join("");
      const pick = (rule) => {
        one("#rule").value = rule;
        one("#rule").dispatchEvent(new Event("change"));
      };
      const open = (stage) => one(`[data-stage=${stage}]`).click();
      const step = (times) => Array.from({ length: times }, () => one("#step").click());
      const status = () => one("#status").textContent + "\\n";
      let seen = "";
      """;

  /** For each drawing: does it scroll at first, after zooming in, and after Fit? */
  private static final String ZOOMING =
      """
      const scrolls = () => {
        const frame = one("section:not([hidden]) .frame");
        return frame.scrollWidth > frame.clientWidth || frame.scrollHeight > frame.clientHeight;
      };
      for (const stage of ["tree", "nfa", "dfa", "min"]) {
        open(stage);
        seen += "\\n" + scrolls();
        for (const button of ["in", "fit"]) {
          one(`section:not([hidden]) [value=${button}]`).click();
          seen += " " + scrolls();
        }
      }
      """;

  private static final String EVERY_FEATURE =
      """
      %%
      head  : ^ "#" [ab]*
      split : a+ / a* b+ "("
      last  : b+ $
      word  : [ab]+ (?! [#])
      open  : "(" -> more, push(inner)
      close : ")" -> skip, pop
      gap   : [ \\n] -> skip
      <inner> {
        open  : "(" -> more, push(inner)
        close : ")" -> pop
        part  : [ab\\u{1F600}] -> more
        leave : "#" -> begin(initial)
        end   : <<EOF>>
      }
      """;

  @TempDir Path folder;

  private String page(Object source) throws IOException {
    Path file = folder.resolve("page.html");
    assertThat(Invocation.of("explain", source, "--html", file).err()).isEmpty();
    return Files.readString(file);
  }

  /** Opens the page, runs {@code script} in it and returns what that has {@code seen}. */
  private String visit(Object source, String script) throws Exception {
    Path chromium = Programs.orSkip("chromium", "chromium-browser", "google-chrome");
    String driver =
        ("<script>{" + READER + "try {" + script + "} catch (e) { seen = e.stack; }")
            + "document.body.dataset.seen = encodeURIComponent(seen);}</script></body>";
    Path file =
        Files.writeString(folder.resolve("visit.html"), page(source).replace("</body>", driver));
    ProcessBuilder command =
        Subprocess.command(
            chromium,
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--window-size=1366,768",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--user-data-dir=" + folder.resolve("profile"),
            "--dump-dom",
            file.toUri());
    if (System.getProperty("user.name").equals("root")) {
      command.command().add(1, "--no-sandbox"); // Chromium has no sandbox for root.
    }
    Subprocess run = Subprocess.run(command, "");
    Matcher seen = Pattern.compile("<body data-seen=\"([^\"]*)\"").matcher(run.out());
    assertThat(seen.find()).as(run.err()).isTrue();
    return URLDecoder.decode(seen.group(1), UTF_8);
  }

  @Test
  void theCalculatorsPageStepsToTheTokensOfScanAndItsDrawingsFitUntilZoomed() throws Exception {
    String script =
        """
        type("x := 3.5");
        while (one("#step").getAttribute("aria-disabled") === "false") {
          seen += lit() + all("#tokens tbody tr").length + " ";
          one("#step").click();
        }
        seen += "\\n" + tokens();
        press("#step", "ArrowLeft");
        press("#step", "ArrowLeft");
        press("#tab3", "ArrowLeft");
        press("#tab2", "ArrowLeft");
        seen += all("#tokens tbody tr").length + " " + document.activeElement.id + " " + lit();
        """;

    assertThat(visit("grammars/calc.lex", script + ZOOMING))
        .isEqualTo(
            "A0 L0 L1 A1 B1 B1 A1 K1 N1 N2 A2 B2 B2 A2 J2 M2 M2 M3 \n"
                + Invocation.withInput("x := 3.5", "scan", "grammars/calc.lex").out()
                + "2 tab1 38+44+45+46+47+48+50"
                + "\nfalse true false".repeat(4));
  }

  @Test
  void modesAndLookaheadGiveTheTokensOfScan() throws Exception {
    Path spec = Files.writeString(folder.resolve("s.lex"), EVERY_FEATURE);
    List<String> letters =
        List.of("a", "a", "a", "b", "b", "#", "(", ")", " ", "\n", "\ud83d\ude00");
    Random random = new Random(1);
    List<Object> scan = new ArrayList<>(List.of("scan", spec));
    StringBuilder script = new StringBuilder();
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(trial % 15, 0, letters.size()).forEach(i -> text.append(letters.get(i)));
      scan.add(Files.writeString(folder.resolve(trial + ".txt"), text));
      script.append("type(" + quote(text.toString()) + "); one('#end').click(); seen += tokens();");
    }

    assertThat(visit(spec, script.toString()))
        .contains("HEAD", "SPLIT", "LAST", "WORD", "CLOSE", "LEAVE", "END", "ERROR")
        .isEqualTo(Invocation.of(scan.toArray()).out());
  }

  @Test
  void aLargeSpecShowsTheStatesAlongTheTextAndAnyRuleAlone() throws Exception {
    String script =
        """
        const names = (query) => all("section:not([hidden]) " + query).map((n) => n.textContent);
        type("0x1F;");
        step(3);
        seen += names(".trail .kind").filter(Boolean) + " " + names(".trail .on") + "\\n";
        seen += status().includes("goes to " + lit() + ",") + "\\n";
        pick("intLiteral");
        for (let i = 0; i < 6; i++, step(1)) seen += lit();
        seen += " " + names(".frame .state").length + "\\n" + tokens();
        seen += all("#rule option").filter((option) => {
          pick(option.value);
          return one("[aria-label='The minimal DFA'] .state");
        }).length + " rules are drawn\\n";
        pick("All rules");
        one("#end").click();
        seen += tokens();
        """;

    assertThat(visit("grammars/java.lex", script))
        .isEqualTo(
            """
            INT_LITERAL,INT_LITERAL,SEMICOLON 0,x,1,F,;
            true
            ABFJJJ 12
            1:1\tINT_LITERAL\t"0x1F"
            115 rules are drawn
            1:1\tINT_LITERAL\t"0x1F"
            1:5\tSEMICOLON\t";"
            """);
  }

  @Test
  void theStatusLineSpeaksOfTheOpenTab() throws Exception {
    String script =
        """
        type("bc");
        step(1);
        for (const stage of ["tree", "nfa", "dfa", "min", "table"]) {
          open(stage);
          seen += status();
        }
        open("tree");
        seen += lit() + "\\n";
        step(1);
        seen += status();
        open("dfa");
        seen += status();
        """;

    String pattern = "--regex=(a|b)*a|bc∅";
    String rowOfA =
        Invocation.of("explain", pattern, "--stage=table")
            .out()
            .replaceFirst("(?s).*\\n(\\d+) +A .*", "$1");

    assertThat(visit(pattern, script))
        .isEqualTo(
            """
            Read "b": followpos gives {1, 2, 3, 5}.
            Read "b": the NFA goes to {0, 2, 3, 4, 5, 7, 8, 11, 12}.
            Read "b": the DFA goes to C.
            Read "b": the minimal DFA goes to A.
            Read "b": the scanner goes to row %s.
            a+b+a+c
            On "c", no position follows {1, 2, 3, 5}. No: the text does not match.
            On "c", the DFA goes to E, from which nothing can be accepted. No: the text does not match.
            """
                .formatted(rowOfA));
  }

  @Test
  void aSpecsTextStaysText() throws Exception {
    String action = "{f(\"</script><b>\\\\\");}";
    Path spec =
        Files.writeString(
            folder.resolve("{{data}}&lt;.flex"),
            "%%\n%%\n\"</script>\\\"\" " + action + "\n\"<!--\" {}\n");
    String script =
        """
        pick(all("#rule option")[1].value);
        type('<' + '/script>"');
        one("#match").click();
        seen = one("h1").textContent + " " + all("b").length + " " + tokens();
        """;

    assertThat(visit(spec, script))
        .isEqualTo("{{data}}&lt;.flex 0 1:1\t" + action + "\t\"</script>\\\"\"\n");
  }

  @Test
  void aSmallPageDrawsFourStagesAndLoadsNothing() throws IOException {
    String page = page("--regex=(a|b)*abb");

    assertThat(page.split("<svg ", -1)).hasSize(5);
    assertThat(page).contains("default-src 'none'").doesNotContain("src=", "href=", "url(");
  }

  @Test
  void withVeryManyRulesEachHasItsMinimalDfaAlone() throws IOException {
    StringBuilder rules = new StringBuilder("%%\n");
    IntStream.rangeClosed(0, 200).forEach(i -> rules.append("r" + i + " : \"" + i + "\"\n"));
    String page = page(Files.writeString(folder.resolve("s.lex"), rules));

    assertThat(page.substring(page.indexOf("data-rule=\"r0\"")))
        .contains("aria-label=\"The minimal DFA\"", ">R200<")
        .doesNotContain("aria-label=\"The NFA\"");
  }

  @Test
  void aLargeOneFallsBackToTablesWithANote() throws IOException {
    assertThat(page("--regex=[ab]*a[ab]{11}")).contains("These are the first 2,000 of 4,096 rows.");
    assertThat(page("--regex=[a-c]*a[a-c]{3}b[a-c]{2}")).contains("Too large for a readable");
    assertThat(page("--regex=!a")).contains("positions and followpos cannot express negation");
  }
}
