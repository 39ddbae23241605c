
// A voice speaks of a step in the terms of one tab. The NFA and the positions are not simulated: a
// state of the DFA that was built from them stands for the set that they are in.

const LONGEST_SET = 12;

function stateName(state) {
  let name = "";
  for (let rest = state; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    name = String.fromCharCode(65 + (rest % 26)) + name;
  }
  return name;
}

function setName(members) {
  const more = members.length - LONGEST_SET;
  return `{${members.slice(0, LONGEST_SET).join(", ")}${more > 0 ? ` and ${more} more` : ""}}`;
}

// `dfa` is the key in `data.dfas` of the DFA that the voice follows.
function automatonVoice(title, dfa, nameOf) {
  const name = (now) => nameOf(now[dfa]);
  return {
    dfa,
    name,
    starts: (now) => `The ${title} starts in ${name(now)}`,
    goes: (now) => `the ${title} goes to ${name(now)}`,
    stuck: (now, character) => `The ${title} has no edge on ${character} from ${name(now)}`,
  };
}

function positionVoice(members) {
  const name = (now) => setName(members[now.position]);
  return {
    dfa: "position",
    name,
    starts: (now) => `Firstpos is ${name(now)}`,
    goes: (now) => `followpos gives ${name(now)}`,
    stuck: (now, character) => `On ${character}, no position follows ${name(now)}`,
  };
}

// Where the page lacks a stage's automaton, the minimal DFA speaks.
function voiceOf(data, stage) {
  const { nfa, position } = data.dfas;
  if (stage === "tree" && position) return positionVoice(position.members);
  if (stage === "nfa" && nfa) {
    return automatonVoice("NFA", "nfa", (state) => setName(nfa.members[state].map((m) => data.nfaNames[m] ?? m)));
  }
  if (stage === "dfa" && data.dfas[data.method]) return automatonVoice("DFA", data.method, stateName);
  if (stage === "table" && data.rows) return automatonVoice("scanner", "min", (state) => "row " + data.rows[state]);
  return automatonVoice("minimal DFA", "min", stateName);
}
