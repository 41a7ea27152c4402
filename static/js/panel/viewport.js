// Zooms a drawing. Panning is the browser's own scrolling, which a mouse can also drag.

const SMALLEST_CAPTION_PIXELS = 10.01;
const LARGEST_FIT = 1.4;
const LARGEST_PANNING = 1.3;
const LARGEST = 3;
const STEP = 1.25;
const DRAG_PIXELS = 6;
const PANNING_MS = 500;
// What is kept in view beyond the outermost tracks, in the drawing's units.
const LINESIDE = 11;

// Nothing where a scroll bar lies over what it scrolls.
const SCROLLBAR = (() => {
  const probe = document.body.appendChild(document.createElement("div"));
  probe.className = "panel-scroll";
  probe.style.cssText = "position: absolute; width: 50px; overflow: scroll";
  const thickness = probe.offsetWidth - probe.clientWidth;
  probe.remove();
  return thickness;
})();

export class Viewport {
  constructor(view) {
    this.view = view;
    this.scroller = view.querySelector(".panel-scroll");
    this.svg = this.scroller.querySelector("svg");
    this.size = this.svg.viewBox.baseVal;
    this.readable = SMALLEST_CAPTION_PIXELS / Number(this.svg.dataset.lettering);
    this.chosen = null;
    // Whether a person has moved the view. It then stays where they put it.
    this.held = false;
    view.querySelector(".panel-zoom").addEventListener("click", ({ target }) => {
      const way = target.closest("[data-zoom]")?.dataset.zoom;
      if (!way) return;
      // From all of it, the same button leads back to the size at which it can be read.
      const fitted = this.scale > this.whole ? this.whole : this.natural;
      this.zoomTo({ in: this.scale * STEP, out: this.scale / STEP, fit: fitted }[way]);
    });
    this.scroller.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    this.scroller.addEventListener("pointerdown", (event) => this.#drag(event));
    for (const type of ["touchstart", "touchmove"]) {
      this.scroller.addEventListener(type, (event) => this.#pinch(event), { passive: false });
    }
    this.#notePanning();
  }

  // At this width: the height to read all of it, to fill the width, and to see just the tracks.
  heights(width) {
    const { width: across, height: down } = this.size;
    const widest = Math.min((width - 1) / across, LARGEST_FIT);
    const at = (scale, units) => Math.ceil(units * scale) + 1 + (scale > widest ? SCROLLBAR : 0);
    return {
      repeatsTracks: this.view.matches(".frame-nx"),
      need: at(this.readable, down),
      want: at(Math.max(widest, this.readable), down),
      tracks: at(this.readable, Math.min((this.#tracks()?.height ?? down) + 2 * LINESIDE, down)),
    };
  }

  fit(height) {
    this.scroller.style.height = `${height}px`;
    const width = this.scroller.offsetWidth;
    if (!width) return;
    this.whole = Math.min((width - 1) / this.size.width, (height - 1) / this.size.height, LARGEST_FIT);
    // A drawing that has to pan anyway fills its height, rather than leave bare wall above it.
    const upright = Math.min((height - 1 - SCROLLBAR) / this.size.height, LARGEST_PANNING * this.readable);
    this.natural = this.whole >= this.readable ? this.whole : Math.max(upright, this.readable);
    this.#setScale(Math.max(this.chosen ?? this.natural, this.whole));
  }

  // The point under `around` stays where it is.
  zoomTo(scale, around) {
    const frame = this.scroller.getBoundingClientRect();
    const { x, y } = around ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    const before = this.svg.getBoundingClientRect();
    this.chosen = Math.min(Math.max(scale, this.whole), LARGEST);
    this.#setScale(this.chosen);
    this.held = true;
    if (this.chosen === this.natural) this.chosen = null;
    const after = this.svg.getBoundingClientRect();
    const grown = after.width / before.width;
    this.scroller.scrollBy(after.x + (x - before.x) * grown - x, after.y + (y - before.y) * grown - y);
  }

  // Scrolls the drawing, and never the page, to show the first of these and as many more as fit.
  reveal(nodes, { centre = false, gently = false } = {}) {
    const { left, top } = this.scroller.getBoundingClientRect();
    const boxes = nodes.map((node) => node.getBoundingClientRect());
    if (!boxes.length) return;
    const across = boxes.map((box) => [box.left - left, box.right - left]);
    const down = boxes.map((box) => [box.top - top, box.bottom - top]);
    const glides = gently && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.scroller.scrollBy({
      left: shiftToShow(across, this.scroller.clientWidth, centre),
      top: shiftToShow(down, this.scroller.clientHeight),
      behavior: glides ? "smooth" : "auto",
    });
  }

  shows(node) {
    const [box, frame] = [node, this.scroller].map((each) => each.getBoundingClientRect());
    return box.left >= frame.left && box.right <= frame.right && box.top >= frame.top && box.bottom <= frame.bottom;
  }

  // A post stands beside the tracks, and it is the tracks that should fill the height.
  centreOn(post) {
    if (post) this.reveal([post], { centre: true });
    const [tracks, frame] = [this.svg.querySelector(".tracks"), this.scroller].map((n) => n.getBoundingClientRect());
    this.scroller.scrollTop += tracks.top + tracks.height / 2 - frame.top - this.scroller.clientHeight / 2;
  }

  // Of a frame that is too high for its view, the levers and their plates come first.
  standOnFloor() {
    if (!this.view.matches(".frame-nx")) this.scroller.scrollTop = this.scroller.scrollHeight;
  }

  // A wheel or a finger that only scrolls the page does not count.
  #notePanning() {
    let handledAt = -Infinity;
    for (const type of ["wheel", "touchmove"]) {
      this.scroller.addEventListener(type, () => (handledAt = performance.now()), { passive: true });
    }
    this.scroller.addEventListener("scroll", () => (this.held ||= performance.now() - handledAt < PANNING_MS));
    this.scroller.addEventListener("keydown", () => (this.held = true));
  }

  #tracks() {
    return /** @type {SVGGElement} */ (this.svg.querySelector(".tracks"))?.getBBox();
  }

  #setScale(scale) {
    this.scale = scale;
    this.svg.style.width = `${this.size.width * scale}px`;
    this.svg.style.height = `${this.size.height * scale}px`;
    this.view.classList.toggle("pans", scale > this.whole);
  }

  #wheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const notches = Math.max(-1, Math.min(1, -event.deltaY / 50));
    this.zoomTo(this.scale * STEP ** notches, { x: event.clientX, y: event.clientY });
  }

  #pinch(event) {
    if (event.touches.length !== 2) return;
    const [a, b] = event.touches;
    const spread = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (event.type === "touchmove" && this.spread) {
      if (event.cancelable) event.preventDefault();
      const around = { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 };
      this.zoomTo((this.scale * spread) / this.spread, around);
    }
    this.spread = spread;
  }

  #drag(start) {
    if (start.pointerType !== "mouse" || start.button !== 0 || this.scale <= this.whole) return;
    // Beside the drawing there is only its scroll bar.
    this.held ||= start.target === this.scroller;
    if (!this.svg.contains(start.target)) return;
    const { scrollLeft, scrollTop } = this.scroller;
    const dragging = new AbortController();
    const options = { signal: dragging.signal };
    const move = ({ clientX, clientY }) => {
      const [across, down] = [start.clientX - clientX, start.clientY - clientY];
      if (Math.hypot(across, down) < DRAG_PIXELS && !this.view.classList.contains("dragged")) return;
      // The class takes the drawing out of the pointer's reach, so a drag never ends in a click.
      this.view.classList.add("dragged");
      this.held = true;
      this.scroller.scrollTo(scrollLeft + across, scrollTop + down);
    };
    const end = () => {
      dragging.abort();
      this.view.classList.remove("dragged");
    };
    addEventListener("pointermove", move, options);
    addEventListener("pointerup", end, options);
    addEventListener("pointercancel", end, options);
  }
}

// How far to scroll along one axis, for spans that are measured from the edge of the view.
function shiftToShow([first, ...others], length, centre = false) {
  let [from, to] = first;
  for (const [start, end] of others) {
    if (Math.max(to, end) - Math.min(from, start) <= length) [from, to] = [Math.min(from, start), Math.max(to, end)];
  }
  return centre || from < -1 || to > length + 1 ? (from + to - length) / 2 : 0;
}
