"use strict";

// Runs the automata over a text and records each step. Replay.java does the same for diff, and
// tests hold both to the generated scanner. Places are indexes of code points.

const NONE = -1;
const MOST_STEPS = 200000;

function startState(dfa, entry) {
  return dfa.starts[Math.min(entry, dfa.starts.length - 1)];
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
    this.attempts = [];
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

  // `run` has the match's start, the place reached, each DFA's state there and before, and the best
  // rule. `says` gives the step's sentence in a voice (see voices.js).
  record(run, says, decides) {
    this.steps.push({ ...run, says, decides, tokens: this.tokens.length });
  }

  inEachDfa(state) {
    return Object.fromEntries(Object.entries(this.data.dfas).map(([key, dfa]) => [key, state(dfa, key)]));
  }

  // Follows the minimal DFA's edges from `start` for as long as there are any: one attempt at a match.
  read(start) {
    const { dfas, rules, modes, isSpec, jflex } = this.data;
    const mode = this.modes[this.modes.length - 1];
    const entry = 2 * mode + (this.startsLine(start) ? 1 : 0);
    const inMode = modes.length > 1 ? `In mode ${modes[mode].name}: ` : "";
    const path = [];
    let run = { start, at: start, rule: NONE, matched: start, before: null, attempt: this.attempts.length };
    run.now = this.inEachDfa((dfa) => startState(dfa, entry));
    this.attempts.push({ start, path });
    for (;;) {
      const { at, now } = run;
      const rule = dfas.min.accept[now.min];
      const late = rule !== NONE && rules[rule].guarded;
      const end = late ? at - 1 : at;
      let accepts = "";
      if (rule !== NONE && (end > start || jflex || !isSpec)) {
        run = { ...run, rule, matched: end };
        accepts = ", which accepts" + (isSpec ? " " + rules[rule].kind : "");
        if (late) accepts += " one character back";
      }
      const arrives = (voice) =>
        at === start ? inMode + voice.starts(now) : `Read ${this.quote(at - 1, at)}: ${voice.goes(now)}`;
      path.push(now);
      this.record(run, (voice) => arrives(voice) + accepts + ".", false);
      const character = this.text[at];
      if (character === undefined || nextState(dfas.min, now.min, character) === NONE) return run;
      const next = this.inEachDfa((dfa, key) => nextState(dfa, now[key], character));
      run = { ...run, at: at + 1, before: now, now: next };
    }
  }

  // Says why an attempt ends. Another automaton may still have an edge that the minimal DFA dropped.
  obstacle({ at, now }, voice) {
    if (at === this.text.length) return `The text ends in ${voice.name(now)}. `;
    const character = this.quote(at, at + 1);
    const next = this.inEachDfa((dfa, key) => nextState(dfa, now[key], this.text[at]));
    return next[voice.dfa] === NONE
      ? `${voice.stuck(now, character)}. `
      : `On ${character}, ${voice.goes(next)}, from which nothing can be accepted. `;
  }

  recognize() {
    const run = this.read(0);
    const matches = run.rule !== NONE && run.matched === this.text.length;
    const answer = matches ? "Yes: the text matches." : "No: the text does not match.";
    this.record({ ...run, before: null }, (voice) => this.obstacle(run, voice) + answer, true);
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
    const run = { start: at, at, matched: at, now: this.inEachDfa(() => NONE), attempt: this.attempts.length - 1 };
    this.record(run, () => says, true);
  }

  // Ends a match, and returns where the next one starts.
  decide(run) {
    const { dfas: { min }, rules } = this.data;
    let { rule, matched: end } = run;
    if (run.at === this.text.length && min.acceptAtEnd[run.now.min] !== NONE) {
      rule = min.acceptAtEnd[run.now.min];
      end = run.at;
    }
    const { otherwise } = this.data.modes[this.modes[this.modes.length - 1]];
    if (rule === NONE) end = otherwise ? this.nextMatch(run.start + 1) : run.start + 1;
    else if (rules[rule].split !== NONE) end = this.split(rules[rule].split, run.start, end);
    let says = end < run.at ? `Back up over ${this.quote(end, run.at)}. ` : "";
    if (rule !== NONE) says += (rules[rule].when ? "Take the guard to hold. " : "") + this.fire(rules[rule], end);
    else if (otherwise) says += "No rule matches, so <<ELSE>> takes all up to the next match. " + this.fire(otherwise, end);
    else says += "No rule matches. " + this.emit("ERROR", end);
    this.record({ ...run, at: end, matched: end, before: null }, (voice) => this.obstacle(run, voice) + says, true);
    return end;
  }

  // Returns the first place from `from` on where a rule matches, or the text's end.
  nextMatch(from) {
    const { min } = this.data.dfas;
    const mode = this.modes[this.modes.length - 1];
    for (let start = from; start < this.text.length; start++) {
      let state = startState(min, 2 * mode + (this.startsLine(start) ? 1 : 0));
      for (let at = start; at < this.text.length && state !== NONE; at++) {
        state = nextState(min, state, this.text[at]);
        if (state !== NONE && min.accept[state] !== NONE) return start;
      }
      if (state !== NONE && min.acceptAtEnd[state] !== NONE) return start;
    }
    return this.text.length;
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
