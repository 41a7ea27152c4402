// The clock and its controls. Between updates it runs on by itself.

import { byId, reading, say, setText } from "./dom.js";

const TICK_MS = 200;
// An update is older than the page's own clock by its time on the way. Beyond this, the page is wrong.
const LONGEST_DELAY_MS = 400;

export class Clock {
  constructor(run) {
    this.pace = 0;
    byId("run-pause")?.addEventListener("click", () => run.setClock(() => ({ paused: !run.state.paused })));
    byId("run-skip")?.addEventListener("click", () => run.setClock({ skip: true }));
    byId("run-speed")?.addEventListener("change", ({ target }) => run.setClock({ speed: Number(target.value) }));
    setInterval(() => this.#tick(), TICK_MS);
  }

  get now() {
    return this.time + (performance.now() - this.since) * this.pace;
  }

  // Returns by how many simulated seconds the page stays ahead, so that trains never jerk back.
  update({ time, paused, speed, seconds_left: secondsLeft }) {
    const pace = paused ? 0 : speed;
    const ahead = pace && pace === this.pace ? this.now - time : 0;
    const lead = ahead > 0 && ahead < LONGEST_DELAY_MS * pace ? ahead * 0.9 : 0;
    this.pace = pace;
    this.time = time + lead;
    this.since = performance.now();
    this.secondsLeft = secondsLeft;
    this.#showControls(paused, speed);
    this.#tick();
    return lead / 1000;
  }

  #showControls(paused, speed) {
    const [pause, choice] = [byId("run-pause"), byId("run-speed")];
    if (!pause) return;
    pause.classList.toggle("primary", paused);
    pause.dataset.paused = paused;
    setText(pause.querySelector("span"), say(paused ? "resume" : "pause"));
    if (speed === this.speed) return;
    this.speed = speed;
    if (!choice.querySelector(`[value="${speed}"]`)) choice.add(new Option(`${speed}×`, speed));
    choice.value = speed;
  }

  #tick() {
    setText(byId("run-time"), reading(this.now));
    const left = byId("run-left");
    left.hidden = this.secondsLeft == null;
    if (left.hidden) return;
    const remaining = this.secondsLeft * 1000 - (this.pace ? performance.now() - this.since : 0);
    setText(left, say("left", { time: reading(remaining) }));
    left.classList.toggle("error", remaining < 60_000);
  }
}
