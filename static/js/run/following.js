// Moves a drawing that is too large for its view along with the work.
//
// It goes by what has visibly changed, and never by what should be done next, so an exam learns
// nothing from it. A view that a person has moved stays put until they next work a control.

// After showing what a person did or asked for, the trains wait this long for their turn.
const DWELL_MS = 8000;
const LOOK_MS = 1000;

export class Following {
  constructor(run) {
    this.run = run;
    this.panel = run.panel;
    this.diagram = run.panel.views[0];
    this.shownAt = this.touchedAt = -Infinity;
    run.panel.root.addEventListener("touchstart", () => (this.touchedAt = performance.now()), { passive: true });
    setInterval(() => this.#keepTrainInView(), LOOK_MS);
  }

  // Points, signals and barriers that have moved at this person's command.
  worked(parts) {
    const outdoors = parts.filter(({ nodes }) => this.diagram.svg.contains(nodes[0]));
    if (!outdoors.length || this.#aimedAt(this.diagram)) return;
    this.panel.follow(idsOf(outdoors), [this.diagram]);
    this.shownAt = performance.now();
  }

  // Windows, lamps and bells that call for attention.
  stirred(parts) {
    if (this.#coached() || performance.now() - this.touchedAt < DWELL_MS) return;
    const frames = this.panel.views.slice(1).filter((frame) => !this.#aimedAt(frame));
    this.panel.follow(idsOf(parts), frames);
  }

  findTrain(number) {
    this.diagram.held = false;
    this.panel.revealTrain(number);
    this.panel.seek();
    this.shownAt = performance.now();
  }

  #keepTrainInView() {
    const { diagram, panel } = this;
    if (diagram.held || diagram.scale <= diagram.whole || !this.run.clock.pace || document.hidden) return;
    if (performance.now() - this.shownAt < DWELL_MS || this.#aimedAt(diagram)) return;
    if (diagram.svg.querySelector(".part.hint")) return;
    const noses = this.run.state.trains
      .filter(({ state }) => state === "running")
      .map(({ number }) => panel.trains.nodeOf(number)?.querySelector(":scope:not(.unseen) .nose"))
      .filter(Boolean);
    if (!noses.some((nose) => diagram.shows(nose))) diagram.reveal(noses.slice(0, 1), { gently: true });
  }

  #coached() {
    return this.panel.root.querySelector(".panel-frame .part.hint") !== null;
  }

  // Nothing may slide from under a pointer that is about to click.
  #aimedAt({ scroller }) {
    return matchMedia("(hover: hover)").matches && scroller.matches(":hover");
  }
}

const idsOf = (parts) => parts.map(({ id }) => id);
