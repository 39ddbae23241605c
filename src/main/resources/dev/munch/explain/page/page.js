
// The page's controls. Text from the spec or the reader goes in through textContent only.

const byId = (id) => document.getElementById(id);

function element(tag, className, textContent) {
  return Object.assign(document.createElement(tag), { className, textContent });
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

// A small drawing grows, and one that nearly fits shrinks. The others scroll.
function fitDrawings() {
  for (const svg of document.querySelectorAll("svg.drawing")) {
    const { width, height } = svg.viewBox.baseVal;
    const most = Math.min(1.5, Math.max(0.85, (innerHeight - 170) / height));
    svg.style.width = `clamp(${0.85 * width}px, 100%, ${most * width}px)`;
    svg.style.height = "auto";
  }
}

function setUpTabs() {
  const tabs = Array.from(document.querySelectorAll('[role="tab"]'));
  function select(chosen) {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
    }
    revealLit();
  }
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (to === undefined || event.altKey) return;
      const next = tabs[(to + tabs.length) % tabs.length];
      event.preventDefault();
      select(next);
      next.focus();
    });
  });
  select(tabs.find((tab) => tab.getAttribute("aria-selected") === "true"));
}

// Returns the keys of the states, edges and rows that a step lights up.
function litKeys(data, { now, before }) {
  const keys = new Set();
  for (const stage of ["min", "dfa"]) {
    keys.add(`${stage}:${now[stage]}`);
    if (before) keys.add(`${stage}:${before[stage]}-${now[stage]}`);
  }
  if (now.dfa !== NONE) data.members[now.dfa].forEach((m) => keys.add(`${data.member}:${m}`));
  return keys;
}

function showTape(text, step) {
  const reach = 60;
  const visible = { " ": "␣", "\n": "↵", "\t": "⇥" };
  const part = (name, from, to) => {
    const shown = text.slice(Math.max(from, step.at - reach), Math.min(to, step.at + reach));
    return element("span", name, to > step.at - reach ? shown.map((c) => visible[c] || c).join("") : "");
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
  byId("tokens").scrollTop = byId("tokens").scrollHeight;
}

function setUpStepper(data) {
  const lamps = Array.from(document.querySelectorAll("[data-key]"));
  let recording;
  let current;

  function show(index) {
    const last = recording.steps.length - 1;
    current = Math.max(0, Math.min(index, last));
    const step = recording.steps[current];
    const keys = litKeys(data, step);
    lamps.forEach((lamp) => lamp.classList.toggle("lit", keys.has(lamp.dataset.key)));
    byId("status").textContent = step.says;
    for (const id in moves) {
      const limit = id === "back" || id === "reset" ? 0 : last;
      byId(id).setAttribute("aria-disabled", current === limit);
    }
    showTape(recording.text, step);
    showTokens(recording.tokens, step.tokens);
    revealLit();
  }

  function restart() {
    recording = new Recording(data, byId("text").value, byId("mode").selectedIndex);
    show(0);
  }

  const moves = {
    step: () => current + 1,
    back: () => current - 1,
    match: () => recording.steps.findIndex((s, i, all) => (i > current && s.decides) || i === all.length - 1),
    end: () => Infinity,
    reset: () => 0,
  };
  for (const id in moves) {
    byId(id).addEventListener("click", () => show(moves[id]()));
    byId(id).addEventListener("keydown", (event) => {
      const move = { ArrowRight: moves.step, ArrowLeft: moves.back }[event.key];
      if (!move || event.altKey) return;
      event.preventDefault();
      show(move());
    });
  }
  data.modes.forEach((mode) => byId("mode").append(element("option", "", mode.name)));
  byId("mode-choice").hidden = data.modes.length === 1;
  byId("tokens").hidden = byId("match").hidden = !data.isSpec;
  byId("stepper").hidden = false;
  byId("text").addEventListener("input", restart);
  byId("mode").addEventListener("change", restart);
  restart();
}

fitDrawings();
setUpTabs();
const stepperData = JSON.parse(byId("data").textContent);
if (stepperData) setUpStepper(stepperData);
