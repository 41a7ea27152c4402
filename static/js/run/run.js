// The run page. Addons import `run` from here, and hear `run:state` and `run:outcome` on the document.

import { Panel } from "../panel/panel.js";
import { Clock } from "./clock.js";
import { byId, confirmed, say, sentence, setText } from "./dom.js";
import { Feed } from "./feed.js";
import { Following } from "./following.js";
import { onKey } from "./keys.js";
import { Ledge } from "./ledge.js";
import { Messages } from "./messages.js";
import { newId, Queue } from "./queue.js";
import { ask } from "./server.js";
import { bindSide, showClause } from "./side.js";
import { bindMute, play, ring } from "./sounds.js";
import { Timetable } from "./timetable.js";

class Run {
  constructor(root, config) {
    this.root = root;
    this.config = config;
    this.panel = Panel.of(root);
    this.online = true;
    this.queue = new Queue(this);
    this.clock = new Clock(this);
    this.ledge = new Ledge(this);
    this.messages = new Messages(this);
    this.timetable = new Timetable(this);
    this.following = new Following(this);
    onKey("f", () => root.querySelector('.panel-frame:not([hidden]) .grip[tabindex="0"]')?.focus());
    root.addEventListener("panel:work", ({ detail }) => this.work(detail.part, detail.move));
    root.addEventListener("panel:check", ({ detail }) => this.check(detail.part));
    byId("run-finish")?.addEventListener("click", () => this.finish());
    addEventListener("beforeunload", (event) => {
      if (this.queue.waiting && !this.online && !this.leaving) event.preventDefault();
    });
    bindMute(byId("run-mute"));
    bindSide();
    this.feed = new Feed(config.urls.state, config.initial, this);
    this.waiting(0);
  }

  // Sends a command as a drill writes it. It gives the server's answer, or nothing after an error.
  send(command, label = command) {
    return this.#queued(() => this.#command({ command, label }));
  }

  work(id, findMove) {
    return this.#queued(() => {
      const [move, part] = [findMove(), this.panel.parts.get(id)];
      if (move) return this.#command(move, part);
      // Nothing is on offer, so nothing was tried; but a click should never go unanswered.
      part.flash("refused");
      this.ledge.failed(sentence(say(part.words.has("sealed") ? "sealed" : "no-further", { part: part.name })));
    });
  }

  check(id) {
    const part = this.panel.parts.get(id);
    const command = `${part.id.startsWith(`${part.post}.`) ? part.post : this.panel.post} check ${part.name}`;
    return this.#queued(async () => {
      const answer = await this.#command({ command, label: part.name });
      if (answer.accepted) {
        part.flash("checked");
        this.ledge.done(say("checked", { part: part.name, state: part.reading || say("in-order") }));
      }
      return answer;
    });
  }

  highlight(ids, kind = "hint") {
    this.panel.highlight(ids, kind);
  }

  showClause(id) {
    showClause(id, true);
  }

  setClock(change) {
    return this.#queued(async () => {
      const body = typeof change === "function" ? change() : change;
      const { clock } = this.config.urls;
      // A skip that arrived twice would skip twice.
      const { state } = await (body.skip ? ask(clock, body) : this.queue.insist(clock, body));
      await this.feed.take(state);
    });
  }

  async finish() {
    if (!this.state.done && !(await confirmed(say("finish-sure"), say("finish")))) return;
    await this.#queued(async () => {
      this.finishing = true;
      this.#leave((await this.queue.insist(this.config.urls.finish, {})).url);
    });
    this.finishing = false;
  }

  #queued(job) {
    return this.queue.add(job).catch((error) => this.declined(error));
  }

  async #command({ command, label, words = label }, part) {
    this.messages.hush();
    this.panel.release();
    const before = this.state.parts;
    const answer = await this.queue.insist(this.config.urls.commands, { id: newId(), text: command });
    await this.feed.take(answer.state);
    const holding = answer.refusals.flatMap(({ parts }) => parts).filter((id) => id !== part?.id);
    this.panel.mark(holding, "holds");
    if (answer.accepted) this.ledge.done(words);
    else this.ledge.refused(words, answer.refusals);
    if (part && holding.length) this.panel.follow([part.id, ...holding]);
    this.following.worked([...this.panel.parts.values()].filter(({ id, state }) => (before[id] ?? state) !== state));
    part?.flash(answer.accepted ? "worked" : "refused", 1100);
    if (part || !answer.accepted) play(answer.accepted ? part.sound : "locked");
    emit("outcome", { command, accepted: answer.accepted, refusals: answer.refusals });
    return answer;
  }

  // What follows is called by the feed and the queue.

  update(news) {
    const first = !this.state;
    this.state = { ...this.state, ...news, parts: { ...this.state?.parts, ...news.parts } };
    const lead = this.clock.update(news);
    const changes = this.panel.show(news, this.clock.pace, lead);
    if (first) this.panel.jump();
    else this.#notice(changes);
    ring(!news.paused && this.panel.root.querySelector('.part[data-state~="ringing"]') !== null);
    this.messages.add(news.log, first);
    this.timetable.update(this.state);
    this.ledge.showPart();
    this.#showStanding();
    emit("state", this.state);
    // The answer to finishing says where to go, and comes only once there is a grade.
    if (news.status === "finished" && !this.finishing) this.#leave(this.config.urls.result);
  }

  #notice(changes) {
    const told = changes.filter(({ part, before }) => {
      const shown = (word) => word in part.vocabulary && !before.has(word);
      return part.post && part.drawsAttention && [...part.words].some(shown);
    });
    for (const { part } of told) {
      if (part.post === this.panel.post) part.flash("stirred", 1800);
      else this.panel.call(part.post);
    }
    this.following.stirred(told.map(({ part }) => part));
    const freed = told.find(({ part }) => part.words.has("free"));
    if (freed) play(freed.part.sound);
  }

  reachable(online) {
    this.online = online;
    this.#showStanding();
  }

  waiting(count) {
    this.root.dataset.waiting = count;
    if (!this.online) this.#showStanding();
  }

  declined(error) {
    if (error.signIn) {
      const back = encodeURIComponent(location.pathname);
      return this.#leave(`${error.signIn.split("?")[0]}?next=${back}`);
    }
    if (error.status === 404) this.feed.stop();
    this.ledge.failed((error.status && error.message) || say("failed"));
  }

  #showStanding() {
    const { paused, pause_reason: reason, done } = this.state;
    const unsent = this.queue.waiting ? ` ${say("unsent", { count: this.queue.waiting })}` : "";
    const [tone, words] = [
      [!this.online, "error", say("reconnecting") + unsent],
      [this.state.timetable.some(({ status }) => status === "wrecked"), "error", say("accident")],
      [done, "success", say("done")],
      [paused, "warning", say(reason ? `paused-${reason}` : "paused")],
      [true, "", ""],
    ]
      .find(([holds]) => holds)
      .slice(1);
    const notice = byId("run-notice");
    notice.className = tone && `badge ${tone}`;
    setText(notice, words);
    byId("run-finish")?.classList.toggle("primary", done);
    this.root.classList.toggle("paused", paused);
  }

  #leave(url) {
    if (this.leaving) return;
    this.leaving = true;
    this.feed?.stop();
    // Back would only lead here again, or show this page as it was when it stopped.
    location.replace(url);
  }
}

function emit(name, detail) {
  document.dispatchEvent(new CustomEvent(`run:${name}`, { detail }));
}

export const run = new Run(byId("run"), JSON.parse(byId("run-config").textContent));
