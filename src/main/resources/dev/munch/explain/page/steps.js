"use strict";

// Runs the automata over a text and records each step. Replay.java does the same for diff, and
// tests hold both to the generated scanner. Places are indexes of code points.

const NONE = -1;
const MOST_STEPS = 200000;

function stateName(state) {
  let name = "";
  for (let rest = state; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    name = String.fromCharCode(65 + (rest % 26)) + name;
  }
  return name;
}

function startState(dfa, entry) {
  return dfa ? dfa.starts[Math.min(entry, dfa.starts.length - 1)] : NONE;
}

function nextState(dfa, state, character) {
  if (state === NONE) return NONE;
  const codePoint = character.codePointAt(0);
  let low = 0;
  for (let high = dfa.runStarts.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (dfa.runStarts[middle] <= codePoint) low = middle;
    else high = middle - 1;
  }
  return dfa.next[state * dfa.width + dfa.runClasses[low]];
}

class Recording {
  constructor(data, text, mode) {
    this.data = data;
    this.text = Array.from(text);
    this.steps = [];
    this.tokens = [];
    this.modes = [mode];
    this.first = data.isSpec && !data.jflex && this.text[0] === "\uFEFF" ? 1 : 0;
    this.tokenStart = this.first;
    this.place = { at: this.first, line: 1, column: 1 };
    if (data.isSpec) this.scan();
    else this.recognize();
  }

  quote(from, to) {
    const long = to - from > 40;
    return JSON.stringify(this.text.slice(from, long ? from + 40 : to).join("")) + (long ? "…" : "");
  }

  // `run` has the match's start, the place reached, the states there and before, and the best rule.
  record(run, says, decides) {
    this.steps.push({ ...run, says, decides, tokens: this.tokens.length });
  }

  // Follows edges from `start` for as long as there are any.
  read(start) {
    const { min, dfa, rules, modes, isSpec, jflex } = this.data;
    const mode = this.modes[this.modes.length - 1];
    const entry = 2 * mode + (this.startsLine(start) ? 1 : 0);
    let run = { start, at: start, rule: NONE, matched: start, before: null };
    run.now = { min: startState(min, entry), dfa: startState(dfa, entry) };
    let says = "Start in " + stateName(run.now.min);
    if (modes.length > 1) says += ", in mode " + modes[mode].name;
    for (;;) {
      const rule = min.accept[run.now.min];
      const late = rule !== NONE && rules[rule].guarded;
      const end = late ? run.at - 1 : run.at;
      if (rule !== NONE && (end > start || jflex || !isSpec)) {
        run = { ...run, rule, matched: end };
        says += ", which accepts" + (isSpec ? " " + rules[rule].kind : "");
        if (late) says += " one character back";
      }
      this.record(run, says + ".", false);
      const character = this.text[run.at];
      const next = character === undefined ? NONE : nextState(min, run.now.min, character);
      if (next === NONE) return run;
      const now = { min: next, dfa: nextState(dfa, run.now.dfa, character) };
      run = { ...run, at: run.at + 1, before: run.now, now };
      says = `Read ${this.quote(run.at - 1, run.at)}: the minimal DFA goes to ${stateName(next)}`;
    }
  }

  obstacle(run) {
    return run.at === this.text.length
      ? `The text ends in ${stateName(run.now.min)}. `
      : `${stateName(run.now.min)} has no edge on ${this.quote(run.at, run.at + 1)}. `;
  }

  recognize() {
    const run = this.read(0);
    const matches = run.rule !== NONE && run.matched === this.text.length;
    const answer = matches ? "Yes: the text matches." : "No: the text does not match.";
    this.record({ ...run, before: null }, this.obstacle(run) + answer, true);
  }

  scan() {
    let at = this.first;
    if (at === this.text.length) this.read(at);
    while (at < this.text.length) {
      const end = this.decide(this.read(at));
      if (end === at) return this.stop(at, "Only the Java action can go on from an empty match.");
      if (this.steps.length > MOST_STEPS) return this.stop(end, "The text is too long to go on.");
      at = end;
    }
    const action = this.data.modes[this.modes[this.modes.length - 1]].atEnd;
    let says = "End of input.";
    if (action) says += " " + this.fire(action, at);
    if (this.tokenStart < at) says += " The held text is left. " + this.emit("ERROR", at);
    return this.stop(at, says);
  }

  stop(at, says) {
    this.record({ start: at, at, matched: at, now: { min: NONE, dfa: NONE } }, says, true);
  }

  // Ends a match, and returns where the next one starts.
  decide(run) {
    const { min, rules } = this.data;
    let { rule, matched: end } = run;
    if (run.at === this.text.length && min.acceptAtEnd[run.now.min] !== NONE) {
      rule = min.acceptAtEnd[run.now.min];
      end = run.at;
    }
    if (rule === NONE) end = run.start + 1;
    else if (rules[rule].split !== NONE) end = this.split(rules[rule].split, run.start, end);
    let says = this.obstacle(run);
    if (end < run.at) says += `Back up over ${this.quote(end, run.at)}. `;
    says += rule === NONE ? "No rule matches. " + this.emit("ERROR", end) : this.fire(rules[rule], end);
    this.record({ ...run, at: end, matched: end, before: null }, says, true);
    return end;
  }

  // Returns the last place where a rule's head can end and its trailing context start.
  split(number, start, end) {
    const halves = this.data.splits;
    const heads = new Set();
    for (let at = start, state = halves.starts[2 * number]; state !== NONE; at++) {
      if (halves.accept[state] !== NONE) heads.add(at);
      state = at < end ? nextState(halves, state, this.text[at]) : NONE;
    }
    let at = end;
    let state = halves.starts[2 * number + 1];
    while (halves.accept[state] === NONE || !heads.has(at)) {
      state = nextState(halves, state, this.text[--at]);
    }
    return at;
  }

  fire(action, end) {
    let underflow = false;
    for (const [command, mode] of action.changes) {
      if (command === "pop" && this.modes.length === 1) underflow = true;
      else if (command !== "push") this.modes.pop();
      if (command !== "pop") this.modes.push(mode);
    }
    if (underflow) return "There is no mode to pop. " + this.emit("ERROR", end);
    const text = this.quote(this.tokenStart, end);
    let says = `Hold ${text} for the next token.`;
    if (action.emit === "token") {
      says = this.emit(action.kind, end);
    } else if (action.emit === "skip") {
      says = `Skip ${action.kind} ${text}.`;
      this.tokenStart = end;
    }
    if (action.changes.length > 0) {
      says += ` The mode is now ${this.data.modes[this.modes[this.modes.length - 1]].name}.`;
    }
    return action.java ? says + " Its Java is not run here." : says;
  }

  emit(kind, end) {
    const start = this.tokenStart;
    const place = this.place;
    while (place.at < start) {
      const fresh = this.startsLine(++place.at);
      place.line += fresh ? 1 : 0;
      place.column = fresh ? 1 : place.column + 1;
    }
    const text = this.text.slice(start, end).join("");
    this.tokens.push({ at: place.line + ":" + place.column, kind, text });
    this.tokenStart = end;
    return `Token ${kind} ${this.quote(start, end)}.`;
  }

  startsLine(at) {
    const before = this.text[at - 1];
    const inPair = before === "\r" && this.text[at] === "\n";
    return at === this.first || (this.data.lineEnds.includes(before) && !inPair);
  }
}
