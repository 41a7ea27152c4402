// Brings a `{% panel %}` to life. It knows nothing of runs: whoever has states feeds them in.

import { fitPanel } from "./fitting.js";
import { listen } from "./hands.js";
import { Part } from "./part.js";
import { rove } from "./roving.js";
import { Trains } from "./trains.js";
import { Viewport } from "./viewport.js";

const IN_SIGHT = 0.85;
const mounted = new WeakMap();

export class Panel {
  // The panel of this element, or the first one inside it.
  /** @param {Element | Document} element */
  static of(element = document) {
    const root = element.closest?.("[data-panel]") ?? element.querySelector("[data-panel]");
    return mounted.get(root) ?? new Panel(root);
  }

  constructor(root) {
    mounted.set(root, this);
    this.root = root;
    this.mode = root.dataset.panel;
    const vocabulary = JSON.parse(root.dataset.vocabulary);
    const drawn = new Map();
    for (const node of root.querySelectorAll(".part")) {
      drawn.set(node.dataset.part, [...(drawn.get(node.dataset.part) ?? []), node]);
    }
    this.parts = new Map([...drawn].map(([id, nodes]) => [id, new Part(id, nodes, vocabulary)]));
    this.views = [...root.querySelectorAll(".panel-view")].map((view) => new Viewport(view));
    this.trains = new Trains(this.views[0].svg);
    this.posts = this.views.slice(1).map(({ view }) => view.dataset.post);
    for (const { svg } of this.views) rove(svg, this.#reachable(svg));
    listen(this);
    root.querySelector(".panel-posts")?.addEventListener("click", ({ target }) => {
      const post = target.closest("[data-show-post]")?.dataset.showPost;
      if (!post) return;
      this.release();
      this.showPost(post);
    });
    const sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#refit()));
    for (const node of [root, ...root.querySelectorAll(".panel-posts")]) sizes.observe(node);
    this.#refit();
    if (this.posts.length) this.showPost(this.posts[0]);
    this.show({ parts: JSON.parse(root.dataset.parts) });
    this.jump();
    root.dataset.ready = "";
  }

  // Twice, since a page may make the panel as high as the first fit asks for.
  #refit() {
    const before = this.root.clientHeight;
    fitPanel(this.root, this.views);
    if (this.root.clientHeight !== before) fitPanel(this.root, this.views);
  }

  // Where nothing is worked, a part is one target rather than a handle and a plate.
  #reachable(svg) {
    const grips = [...svg.querySelectorAll(".grip")];
    if (this.mode === "work") return grips;
    const spare = grips.filter((grip) => grip.previousElementSibling.matches(".grip"));
    for (const grip of spare) grip.setAttribute("aria-hidden", "true");
    return grips.filter((grip) => !spare.includes(grip));
  }

  // Parts that are left out stay as they are. `pace` is simulated seconds to a real one, and
  // `lead` how many of them have passed since the trains were where they are said to be.
  show({ parts = {}, trains = undefined }, pace = 0, lead = 0) {
    this.root.style.setProperty("--pace", pace || 20);
    const changes = [];
    for (const [id, state] of Object.entries(parts)) {
      const part = this.parts.get(id);
      if (!part || part.state === state) continue;
      changes.push({ part, before: part.words });
      part.show(state);
    }
    if (trains) this.trains.show(trains, pace, lead);
    return changes;
  }

  reset() {
    const parts = Object.fromEntries([...this.parts].map(([id, part]) => [id, part.rest]));
    this.show({ parts, trains: [] });
  }

  // What has just been shown appears at once, without swinging there.
  jump() {
    this.root.classList.add("still");
    this.root.getBoundingClientRect();
    requestAnimationFrame(() => this.root.classList.remove("still"));
  }

  showPost(post) {
    if (post === this.post || !this.posts.includes(post)) return;
    this.post = post;
    for (const { view } of this.views.slice(1)) view.hidden = view.dataset.post !== post;
    this.#refit();
    this.views[this.posts.indexOf(post) + 1].standOnFloor();
    for (const tab of this.root.querySelectorAll("[data-show-post]")) {
      tab.setAttribute("aria-pressed", tab.dataset.showPost === post);
    }
    this.call(post, false);
    const cabin = this.root.querySelector(`[data-cabin="${CSS.escape(post)}"]`);
    for (const mark of this.root.querySelectorAll("[data-cabin]")) mark.classList.toggle("here", mark === cabin);
    if (!this.views[0].held) this.views[0].centreOn(cabin);
    this.emit("post", { post });
  }

  // Flags a post that is not on show.
  call(post, on = true) {
    const flag = this.root.querySelector(`[data-show-post="${CSS.escape(post)}"] .panel-call`);
    if (flag) flag.hidden = !on || post === this.post;
  }

  // Replaces the parts that bear a mark: lit, holds, hint, chosen, added, removed or changed.
  mark(ids, kind) {
    for (const part of this.parts.values()) part.toggle(kind, ids.includes(part.id));
  }

  highlight(ids, kind = "lit") {
    this.mark(ids, kind);
    this.reveal(ids);
  }

  // Brings parts into view because somebody asked for them, at whichever post they are.
  reveal(ids) {
    this.release();
    this.showPostOf(ids);
    this.follow(ids, this.views, false);
  }

  showPostOf(ids) {
    const posts = ids.map((id) => this.parts.get(id)?.post).filter(Boolean);
    if (posts.length && !posts.includes(this.post)) this.showPost(posts[0]);
  }

  // Brings parts into view unasked, except where a person has moved the view.
  follow(ids, views = this.views, gently = true) {
    const nodes = ids.flatMap((id) => this.parts.get(id)?.nodes ?? []);
    for (const viewport of views.filter(({ view, held }) => !view.hidden && !held)) {
      const halos = nodes.filter((node) => viewport.svg.contains(node)).map((node) => node.querySelector(".halo"));
      viewport.reveal(halos, { gently });
    }
  }

  release() {
    for (const viewport of this.views) viewport.held = false;
  }

  revealTrain(number, gently = false) {
    const node = this.trains.nodeOf(number);
    if (node) this.views[0].reveal([node], { centre: true, gently });
  }

  // Scrolls the page to a panel that is largely out of sight, unless the page has a better way.
  seek(by) {
    const { top, bottom, height } = this.root.getBoundingClientRect();
    if (Math.min(bottom, innerHeight) - Math.max(top, 0) > IN_SIGHT * height) return;
    if (this.emit("sought", { by })) this.root.scrollIntoView({ block: "nearest" });
    this.#refit();
  }

  select(id) {
    this.selected = this.parts.get(id);
    this.mark([id], "chosen");
    this.emit("select", { part: id });
  }

  emit(name, detail) {
    return this.root.dispatchEvent(new CustomEvent(`panel:${name}`, { detail, bubbles: true, cancelable: true }));
  }
}

// A page holds each drawing once, however many panels show it.
for (const root of document.querySelectorAll("[data-panel]:not(:has(*))")) {
  const first = document.querySelector(`[data-drawing="${root.dataset.drawing}"]`);
  root.append(...first.cloneNode(true).childNodes);
}

const panels = () => [...document.querySelectorAll("[data-panel]")].map((root) => Panel.of(root));

// Any text on the page that names parts lights them while pointed at, and finds them when clicked.
let mentioned = false;
function followMention({ type, target }) {
  if (type === "click" && !target.closest?.("[data-part]:not(.part)")) return;
  const ids = target.closest?.("[data-part]:not(.part)")?.dataset.part.split(" ") ?? [];
  if (!ids.length && !mentioned) return;
  mentioned = ids.length > 0;
  const shown = panels().filter(({ root }) => !root.closest("[hidden]"));
  for (const panel of panels()) {
    panel.mark(ids, "mentioned");
    if (type !== "click") continue;
    if (shown.length === 1 && shown[0] === panel && !target.closest("a")) panel.seek(target);
    panel.reveal(ids);
  }
}

for (const type of ["mouseover", "focusin", "click"]) document.addEventListener(type, followMention);
document.addEventListener("htmx:load", panels);
panels();
