
// Draws the states along the typed text, for an automaton that is too large to draw whole. Each
// attempt at a match is a chain of small drawings, an arrow and a state each, so that it can wrap.

const ATTEMPTS_SHOWN = 24;
const LINKS_SHOWN = 48;
const CHARACTER_WIDTH = 8;

function shape(parent, tag, attributes, textContent = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) made.setAttribute(name, attributes[name]);
  made.textContent = textContent;
  return parent.appendChild(made);
}

// Returns the part of `items` that holds `index`, if they are cut into parts of `size`.
function partAround(items, index, size) {
  const from = index - (index % size);
  return { from, part: items.slice(from, from + size), more: from + size < items.length };
}

// A link is a visit to a state: the place where it begins, and the last place that its loop reaches.
function linksOf({ start, path }, voice) {
  const links = [];
  path.forEach((now, index) => {
    const last = links[links.length - 1];
    if (last && last.now[voice.dfa] === now[voice.dfa]) last.until++;
    else links.push({ now, at: start + index, until: start + index, first: index === 0 });
  });
  links[links.length - 1].last = true;
  return links;
}

// `place` is the place of the step that is shown, if that is in this link's attempt.
function drawLink(chain, link, { data, text }, voice, place, stepped) {
  const { min } = data.dfas;
  const rule = min.accept[link.now.min] !== NONE ? min.accept[link.now.min] : min.acceptAtEnd[link.now.min];
  const clip = (characters, most) => characters.slice(0, most).join("") + (characters.length > most ? "…" : "");
  const kind = rule !== NONE && data.isSpec ? clip(Array.from(data.rules[rule].kind), 20) : "";
  const name = clip(Array.from(voice.name(link.now)), 20).replace(/,[^,]*…$/, ", …}");
  const loop = clip(Array.from(new Set(text.slice(link.at, link.until)), (c) => visible(c) + " "), 5).trim();
  const radius = Math.max(19, (CHARACTER_WIDTH * name.length) / 2 + 7);
  const half = Math.max(radius + 2, (CHARACTER_WIDTH * Math.max(kind.length, loop.length)) / 2);
  const x = Math.max((link.first ? 16 : 34) + radius, half + 4);
  const y = 58;
  const svg = shape(chain, "svg", { class: "drawing", width: x + half, height: 96 });
  const group = (style, lit) => shape(svg, "g", { class: style + (lit ? " lit" : "") });

  const arrow = group("edge", stepped && place === link.at);
  shape(arrow, "path", { class: "line", d: `M0 ${y}H${x - radius}` });
  shape(arrow, "path", { class: "head", d: `M${x - radius} ${y}l-9 -3.5v7Z` });
  if (!link.first) shape(arrow, "text", { class: "on", x: (x - radius) / 2 - 2, y: y - 7 }, visible(text[link.at - 1]));
  if (!link.last) {
    // The next link's arrow starts here.
    const onward = group("edge", stepped && place === link.until + 1);
    shape(onward, "path", { class: "line", d: `M${x + radius} ${y}H${x + half}` });
  }
  if (loop) {
    const edge = group("edge", stepped && place > link.at && place <= link.until);
    shape(edge, "path", { class: "line", d: `M${x - 8} ${y - 18}c-12 -27 28 -27 16 0` });
    shape(edge, "path", { class: "head", d: `M${x + 8} ${y - 18}l0 -9.5l6.5 2.7Z` });
    shape(edge, "text", { class: "on", x, y: 14 }, loop);
  }
  const state = group(rule === NONE ? "state" : "state accepting", place >= link.at && place <= link.until);
  for (const inset of rule === NONE ? [0] : [0, 3.5]) {
    const [across, down] = [radius - inset, 19 - inset];
    shape(state, "rect", { x: x - across, y: y - down, width: 2 * across, height: 2 * down, rx: down });
  }
  shape(state, "text", { class: "name", x, y: y + 4.5 }, name);
  shape(state, "text", { class: "kind", x, y: y + 33 }, kind);
}

function drawTrail(trail, recording, step, voice) {
  const gap = () => element("span", "gap", "…");
  const attempts = partAround(recording.attempts, Math.max(0, step.attempt), ATTEMPTS_SHOWN);
  const chains = attempts.part.map((attempt, index) => {
    const current = attempts.from + index === step.attempt && step.now.min !== NONE;
    const reach = attempt.start + attempt.path.length - 1;
    const place = !current ? NONE : step.decides ? reach : step.at;
    const all = linksOf(attempt, voice);
    const links = partAround(all, all.findIndex((link) => place <= link.until), LINKS_SHOWN);
    const chain = element("div", current ? "chain current" : "chain", "");
    if (links.from > 0) chain.append(gap());
    links.part.forEach((link) => drawLink(chain, link, recording, voice, place, Boolean(step.before)));
    if (links.more) chain.append(gap());
    return chain;
  });
  trail.replaceChildren(...(attempts.from > 0 ? [gap()] : []), ...chains, ...(attempts.more ? [gap()] : []));
}
