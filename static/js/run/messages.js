// The log, the bell that shows a message coming in, and sending one.

import { byId, make, reading, say } from "./dom.js";
import { play } from "./sounds.js";

const KEPT_LINES = 300;
const BELL_MS = 12_000;

export class Messages {
  constructor(run) {
    this.run = run;
    this.list = byId("run-log");
    this.bell = byId("run-bell");
    this.last = -1;
    this.box = this.list.parentElement;
    this.height = this.box.clientHeight;
    // The coach above it grows and shrinks, which must not push the last line out of sight.
    new ResizeObserver(() => {
      if (this.#isAtEnd()) this.#toEnd();
      this.height = this.box.clientHeight;
    }).observe(this.box);
    run.panel.root.querySelector(".panel-posts")?.append(this.bell);
    if (byId("run-send")) this.#bindSending(byId("run-send"));
  }

  add(lines, quietly) {
    const fresh = lines.filter(({ n }) => n > this.last);
    if (!fresh.length) return;
    this.last = fresh.at(-1).n;
    const following = this.#isAtEnd();
    this.list.append(...fresh.map((line) => entry(line, quietly)));
    while (this.list.children.length > KEPT_LINES) this.list.firstElementChild.remove();
    if (following) this.#toEnd();
    // A message that the post on show has just sent rings at the other end.
    const own = ({ kind, post }) => kind === "message" && post === this.run.panel.post;
    const heard = fresh.findLast((line) => line.sound && !own(line));
    if (heard && !quietly) this.#ring(heard);
  }

  // Also if it was so at the height that it had before.
  #isAtEnd() {
    const { scrollHeight, scrollTop, clientHeight } = this.box;
    return scrollHeight - scrollTop - Math.max(clientHeight, this.height) < 40;
  }

  #toEnd() {
    this.box.scrollTop = this.box.scrollHeight;
  }

  #ring({ sound, text }) {
    play(sound);
    this.bell.hidden = true;
    this.bell.getBoundingClientRect();
    this.bell.querySelector("span").textContent = text;
    this.bell.hidden = false;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.hush(), BELL_MS);
  }

  hush() {
    this.bell.hidden = true;
  }

  #bindSending(form) {
    const { panel } = this.run;
    const refresh = () => {
      for (const choice of form.querySelectorAll("[name=to]")) {
        choice.parentElement.hidden = choice.value === panel.post;
        choice.checked &&= choice.value !== panel.post;
      }
    };
    panel.root.addEventListener("panel:post", refresh);
    refresh();
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const [verb, post] = [event.submitter.value, new FormData(form).get("to")];
      const name = this.run.config.names[String(post)];
      if (post) return this.run.send(`${panel.post} ${verb} ${post}`, say(verb, { post: name }));
      this.run.ledge.failed(say("to-whom"));
      form.querySelector("label:not([hidden]) [name=to]").focus();
    });
  }
}

function entry({ time, kind, text, sound }, quietly) {
  const line = make("li", {}, make("time", {}, reading(time)), make("span", {}, text));
  line.dataset.kind = kind;
  line.classList.toggle("heard", Boolean(sound));
  line.classList.toggle("fresh", !quietly);
  return line;
}
