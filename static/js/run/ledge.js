// The ledge under the frame: the part in hand with all that can be done to it, and what came of that.

import { byId, make, say, sentence, setText } from "./dom.js";
import { showClause } from "./side.js";

export class Ledge {
  constructor(run) {
    this.run = run;
    this.panel = run.panel;
    this.actions = byId("run-actions");
    this.outcome = byId("run-outcome");
    this.panel.root.addEventListener("panel:select", () => this.showPart());
    // A for the actions of a part, and Escape to go back to it.
    this.panel.root.addEventListener("keydown", (event) => {
      if (event.key.toLowerCase() !== "a" || event.ctrlKey || event.metaKey) return;
      if (!event.target.matches(".grip")) return;
      this.grip = event.target;
      this.actions.querySelector("button")?.focus();
    });
    byId("run-ledge").addEventListener("keydown", ({ key }) => {
      if (key === "Escape") (this.grip ?? this.panel.selected?.grips[0])?.focus();
    });
  }

  showPart() {
    const part = this.panel.selected;
    if (!part || this.shown === `${part.id} ${part.state}`) return;
    this.shown = `${part.id} ${part.state}`;
    setText(byId("run-part-name"), sentence(part.name));
    setText(byId("run-part-state"), part.reading);
    setText(byId("run-part-purpose"), part.purpose);
    if (!this.run.config.may_drive) return;
    const focused = this.actions.contains(document.activeElement);
    const check = make("button", { className: "small", onclick: () => this.run.check(part.id) }, say("check"));
    this.actions.replaceChildren(check, ...part.offers.map((move) => this.#button(part, move)));
    if (focused) check.focus();
  }

  #button(part, move) {
    const grave = move.command.split(" ")[1] === "unseal";
    const onclick = () => this.run.work(part.id, () => move);
    const button = make("button", { className: grave ? "small danger" : "small", onclick }, sentence(move.label));
    button.dataset.command = move.command;
    return button;
  }

  tell(tone, ...content) {
    this.outcome.dataset.tone = tone;
    this.outcome.replaceChildren(...content);
    this.outcome.scrollTop = 0;
    // On a phone the ledge may lie just under the edge of the screen.
    if (tone === "refused") this.outcome.scrollIntoView({ block: "nearest" });
  }

  done(words) {
    this.tell("done", make("p", {}, sentence(words)));
  }

  failed(words) {
    this.tell("refused", make("p", {}, words));
  }

  refused(what, refusals) {
    const heading = make("b", {}, say("refused", { what }));
    this.tell("refused", heading, make("ul", {}, ...refusals.map((refusal) => this.#reason(refusal))));
  }

  #reason({ parts, reason, clause, clause_url: url }) {
    const words = make("span", {}, reason);
    words.dataset.part = parts.join(" ");
    const article = byId(`clause-${clause}`);
    if (!article) return make("li", {}, words);
    const link = make("a", { href: url || `#${article.id}` }, article.dataset.name);
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      showClause(clause, true);
    });
    return make("li", {}, words, " ", link);
  }
}
