
// The page's controls. Text from the spec or the reader goes in through textContent, or is escaped.

const byId = (id) => document.getElementById(id);

function element(tag, className, textContent) {
  return Object.assign(document.createElement(tag), { className, textContent });
}

function visible(character) {
  return { " ": "␣", "\n": "↵", "\t": "⇥" }[character] ?? character;
}

// Scrolls each drawing and table just enough to show what is lit, and leaves the page still.
function revealLit() {
  for (const scroller of document.querySelectorAll("section:not([hidden]) .scroller")) {
    const lit = scroller.querySelector(".state.lit, tr.lit");
    if (!lit) continue;
    const box = lit.getBoundingClientRect();
    const view = scroller.getBoundingClientRect();
    if (box.top < view.top + 30 || box.bottom > view.bottom) {
      scroller.scrollTop += (box.top + box.bottom - view.top - view.bottom) / 2;
    }
    if (lit.matches(".state") && (box.left < view.left || box.right > view.right)) {
      scroller.scrollLeft += (box.left + box.right - view.left - view.right) / 2;
    }
  }
}

// In one column the drawing starts below the text, and the controls would hide it.
function revealDrawing() {
  const drawing = document.querySelector("section:not([hidden]) :is(.frame, .trail)");
  const oneColumn = getComputedStyle(byId("controls")).position === "fixed";
  if (oneColumn && drawing?.getBoundingClientRect().top > 0) drawing.scrollIntoView({ block: "nearest" });
}

// Returns the keys of the states, edges and rows that a step lights up.
function litKeys(data, { now, before }) {
  const keys = new Set();
  for (const [stage, dfa] of [["min", "min"], ["dfa", data.method]]) {
    keys.add(`${stage}:${now[dfa]}`);
    if (before) keys.add(`${stage}:${before[dfa]}-${now[dfa]}`);
  }
  for (const dfa of ["nfa", "position"]) {
    data.dfas[dfa]?.members[now[dfa]]?.forEach((member) => keys.add(`${dfa}:${member}`));
  }
  return keys;
}

function showTape(text, step) {
  const reach = innerWidth < 600 ? 14 : 60;
  const part = (name, from, to) => {
    const shown = text.slice(Math.max(from, step.at - reach), Math.min(to, step.at + reach));
    return element("span", name, to > step.at - reach ? shown.map(visible).join("") : "");
  };
  byId("tape").replaceChildren(
    part("done", 0, step.start),
    part("matched", step.start, step.matched),
    part("ahead", step.matched, step.at),
    part("rest", step.at, text.length),
  );
}

function showTokens(tokens, count) {
  const rows = byId("tokens").querySelector("tbody");
  while (rows.childElementCount > count) rows.lastElementChild.remove();
  for (const { at, kind, text } of tokens.slice(rows.childElementCount, count)) {
    rows.appendChild(document.createElement("tr")).append(
      element("td", "", at),
      element("td", kind === "ERROR" ? "error" : "", kind),
      element("td", "", JSON.stringify(text)),
    );
  }
  byId("tokens").hidden = count === 0;
  byId("tokens").scrollTop = byId("tokens").scrollHeight;
}

// What the reader has chosen. `data` and `recording` are null where the DFA is too large to step.
const shown = { stage: "min", data: null, recording: null, step: 0 };

const moves = {
  step: () => shown.step + 1,
  back: () => shown.step - 1,
  match: () => shown.recording.steps.findIndex((s, i, all) => (i > shown.step && s.decides) || i === all.length - 1),
  end: () => Infinity,
  reset: () => 0,
};

function showStep(index) {
  const { data, recording } = shown;
  if (!recording) return;
  const last = recording.steps.length - 1;
  shown.step = Math.max(0, Math.min(index, last));
  const step = recording.steps[shown.step];
  const keys = litKeys(data, step);
  const voice = voiceOf(data, shown.stage);
  const panel = document.querySelector("section:not([hidden])");
  panel.querySelectorAll("[data-key]").forEach((lamp) => lamp.classList.toggle("lit", keys.has(lamp.dataset.key)));
  panel.querySelectorAll(".trail").forEach((trail) => drawTrail(trail, recording, step, voice));
  byId("status").textContent = step.says(voice);
  for (const id in moves) {
    const limit = id === "back" || id === "reset" ? 0 : last;
    byId(id).setAttribute("aria-disabled", shown.step === limit);
  }
  showTape(recording.text, step);
  showTokens(recording.tokens, step.tokens);
  revealLit();
}

function restart() {
  shown.recording = shown.data && new Recording(shown.data, byId("text").value, byId("mode").selectedIndex);
  showStep(0);
}

const tabs = () => Array.from(document.querySelectorAll('[role="tab"]'));

function showTab(chosen) {
  for (const tab of tabs()) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  shown.stage = chosen.dataset.stage;
  fitDrawings();
  showStep(shown.step);
}

// Starts on the view that is in place: the whole subject, or one rule. The text and the tab stay.
function showView() {
  const data = (shown.data = JSON.parse(byId("data").textContent));
  const tabOf = (stage) => tabs().find((tab) => tab.dataset.stage === stage);
  byId("stepper").hidden = !data;
  if (data) {
    byId("mode").replaceChildren(...data.modes.map((mode) => element("option", "", mode.name)));
    byId("mode-choice").hidden = data.modes.length === 1;
    byId("match").hidden = !data.isSpec;
  }
  shown.recording = null;
  showTab(tabOf(shown.stage) ?? tabOf("min"));
  restart();
}

function setUpTabs(stages) {
  stages.addEventListener("click", (event) => {
    const tab = event.target.closest('[role="tab"]');
    if (tab) showTab(tab);
  });
  const onKey = (event) => {
    const index = tabs().indexOf(event.target);
    const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (index < 0 || to === undefined || event.altKey) return;
    const next = tabs().at(to % tabs().length);
    event.preventDefault();
    showTab(next);
    next.focus();
  };
  stages.addEventListener("keydown", onKey, { capture: true });
}

function setUpStepper() {
  for (const id in moves) {
    byId(id).addEventListener("click", () => {
      showStep(moves[id]());
      revealDrawing();
    });
    byId(id).addEventListener("keydown", (event) => {
      const move = { ArrowRight: moves.step, ArrowLeft: moves.back }[event.key];
      if (!move || event.altKey) return;
      event.preventDefault();
      showStep(move());
    });
  }
  byId("text").addEventListener("input", restart);
  byId("mode").addEventListener("change", restart);
}

// Returns the lines of each rule's HTML. A number stands for a line that was written before.
function unpack(rules) {
  const written = [];
  const expand = (line) => {
    if (/^\d+$/.test(line)) return written[line];
    written.push(line);
    return line;
  };
  return rules.map((rule) => rule.textContent.split("\n").slice(0, -1).map(expand));
}

function setUpRules(stages) {
  const whole = Array.from(stages.childNodes);
  const rules = Array.from(document.querySelectorAll("[data-rule]"));
  const views = unpack(rules);
  rules.forEach((rule) => byId("rule").append(element("option", "", rule.dataset.rule)));
  byId("rule-choice").hidden = rules.length === 0;
  byId("rule").addEventListener("change", () => {
    const index = byId("rule").selectedIndex - 1;
    const rule = rules[index];
    if (rule) stages.innerHTML = views[index].join("\n");
    else stages.replaceChildren(...whole);
    byId("pattern").textContent = rule?.dataset.pattern ?? "";
    showView();
  });
}

setUpZoom(byId("stages"));
setUpTabs(byId("stages"));
setUpRules(byId("stages"));
setUpStepper();
showView();
