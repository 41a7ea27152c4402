// Zooms a drawing. Panning is the browser's own scrolling, which a mouse can also drag.

const READABLE = 0.66;
const SMALLEST_READABLE = 0.58;
const SCROLLBAR = 12;
const LARGEST_FIT = 1.25;
const LARGEST = 3;
const STEP = 1.25;
const DRAG_PIXELS = 6;
// On a page that the panel fills, the diagram leaves the rest of the height to the apparatus.
const DIAGRAM_SHARE = 0.4;

export class Viewport {
  constructor(view, panel) {
    this.view = view;
    this.panel = panel;
    this.scroller = view.querySelector(".panel-scroll");
    this.svg = this.scroller.querySelector("svg");
    this.size = this.svg.viewBox.baseVal;
    this.chosen = null;
    view.querySelector(".panel-zoom").addEventListener("click", ({ target }) => {
      const way = target.closest("[data-zoom]")?.dataset.zoom;
      if (way) this.zoomTo({ in: this.scale * STEP, out: this.scale / STEP, fit: this.whole }[way]);
    });
    this.scroller.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    this.scroller.addEventListener("pointerdown", (event) => this.#drag(event));
    for (const type of ["touchstart", "touchmove"]) {
      this.scroller.addEventListener(type, (event) => this.#pinch(event), { passive: false });
    }
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));
    observer.observe(view);
    observer.observe(panel);
    this.fit();
  }

  fit() {
    if (!this.view.clientWidth) return;
    const fills = getComputedStyle(this.panel).getPropertyValue("--fills").trim() === "1";
    const isDiagram = this.view.classList.contains("panel-diagram");
    const share = isDiagram ? this.panel.clientHeight * DIAGRAM_SHARE : this.view.clientHeight;
    const height = fills ? share : Infinity;
    const { width: across, height: down } = this.size;
    this.whole = Math.min((this.view.clientWidth - 1) / across, (height - 1) / down, LARGEST_FIT);
    // A drawing that nearly fits is better seen whole, or else at least from top to bottom.
    const fits = [this.whole, Math.min((height - SCROLLBAR) / down, READABLE)];
    const natural = fits.find((scale) => scale > SMALLEST_READABLE) ?? READABLE;
    this.#setScale(Math.max(this.chosen ?? natural, this.whole));
    const scrollbar = natural > this.whole ? SCROLLBAR : 1;
    const own = Math.min(Math.ceil(down * natural) + scrollbar, height);
    this.scroller.style.height = fills && !isDiagram ? "" : `${own}px`;
  }

  // The point under `around` stays where it is.
  zoomTo(scale, around) {
    const frame = this.scroller.getBoundingClientRect();
    const { x, y } = around ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    const before = this.svg.getBoundingClientRect();
    this.chosen = Math.min(Math.max(scale, this.whole), LARGEST);
    this.#setScale(this.chosen);
    const after = this.svg.getBoundingClientRect();
    const grown = after.width / before.width;
    this.scroller.scrollBy(after.x + (x - before.x) * grown - x, after.y + (y - before.y) * grown - y);
  }

  // Scrolls the drawing, and never the page.
  reveal(node, always = false) {
    const box = node.getBoundingClientRect();
    const frame = this.scroller.getBoundingClientRect();
    const across = always || box.left < frame.left || box.right > frame.right;
    const down = always || box.top < frame.top || box.bottom > frame.bottom;
    this.scroller.scrollBy(
      across ? (box.left + box.right - frame.left - frame.right) / 2 : 0,
      down ? (box.top + box.bottom - frame.top - frame.bottom) / 2 : 0,
    );
  }

  // A post stands beside the tracks, and it is the tracks that should fill the height.
  centreOn(node) {
    this.reveal(node, true);
    this.scroller.scrollTop = (this.scroller.scrollHeight - this.scroller.clientHeight) / 2;
  }

  #setScale(scale) {
    this.scale = scale;
    this.svg.style.width = `${this.size.width * scale}px`;
    this.svg.style.height = `${this.size.height * scale}px`;
    this.view.classList.toggle("pans", scale > this.whole);
    this.view.classList.toggle("far", scale <= READABLE);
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
    if (!this.svg.contains(start.target)) return;
    const { scrollLeft, scrollTop } = this.scroller;
    const dragging = new AbortController();
    const options = { signal: dragging.signal };
    const move = ({ clientX, clientY }) => {
      const [across, down] = [start.clientX - clientX, start.clientY - clientY];
      if (Math.hypot(across, down) < DRAG_PIXELS && !this.view.classList.contains("dragged")) return;
      // The class takes the drawing out of the pointer's reach, so a drag never ends in a click.
      this.view.classList.add("dragged");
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
