
// A drawing starts out fitted to the window. Once zoomed, it scrolls, and the mouse can drag it.

const ZOOM_STEP = 1.4;
const LARGEST_FIT = 1.5;
const LARGEST_ZOOM = 4;

// The scale at which all of a drawing shows. The style sheet says how high its frame may be.
function fittingScale(frame) {
  const { width, height } = frame.querySelector("svg").viewBox.baseVal;
  const highest = parseFloat(getComputedStyle(frame).maxHeight);
  return Math.min(LARGEST_FIT, (frame.offsetWidth - 4) / width, (highest - 4) / height);
}

// Multiplies the zoom by `factor`. The point of the window at `x` and `y` stays where it is.
function zoom(figure, factor, x, y) {
  const frame = figure.querySelector(".scroller");
  const svg = frame.querySelector("svg");
  const view = frame.getBoundingClientRect();
  const before = svg.getBoundingClientRect();
  const fit = fittingScale(frame);
  const most = Math.max(1, LARGEST_ZOOM / fit);
  const level = Math.max(1, Math.min(most, Number(figure.dataset.zoom ?? 1) * factor));
  figure.dataset.zoom = level;
  svg.style.width = Math.floor(svg.viewBox.baseVal.width * fit * level) + "px";
  const after = svg.getBoundingClientRect();
  const across = (x ?? (view.left + view.right) / 2) - before.left;
  const down = (y ?? (view.top + view.bottom) / 2) - before.top;
  frame.scrollLeft += after.left - before.left + across * (after.width / before.width - 1);
  frame.scrollTop += after.top - before.top + down * (after.height / before.height - 1);
  for (const button of figure.querySelectorAll("button")) {
    button.setAttribute("aria-disabled", level === (button.value === "in" ? most : 1));
  }
}

function fitDrawings() {
  document.querySelectorAll("section:not([hidden]) .figure").forEach((figure) => zoom(figure, 1));
}

function setUpZoom(stages) {
  const on = (type, selector, act) =>
    stages.addEventListener(type, (event) => {
      const target = event.target.closest(".figure " + selector);
      if (target) act(event, target, target.closest(".figure"));
    });
  on("click", "button", (event, button, figure) => {
    zoom(figure, { in: ZOOM_STEP, out: 1 / ZOOM_STEP, fit: 0 }[button.value]);
    revealLit();
  });
  on("wheel", ".scroller", (event, frame, figure) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(figure, Math.exp(-event.deltaY / 300), event.clientX, event.clientY);
  });
  on("pointermove", ".scroller", (event, frame) => {
    const drags = event.pointerType === "mouse" && event.buttons === 1 && event.target !== frame;
    if (drags) frame.scrollBy(-event.movementX, -event.movementY);
  });
  addEventListener("resize", fitDrawings);
}
