// Plays a counterexample of the proof on the schematic, forwards and back.

import { Panel } from "../panel/panel.js";

const STEP_MS = 1500;
const root = document.querySelector("[data-story]");
const { steps, parts: endangered } = JSON.parse(root.dataset.story);
const panel = Panel.of(root);
const play = root.querySelector("[data-play]");
const playLabel = play.textContent;
const rest = Object.fromEntries([...panel.parts].map(([id, part]) => [id, part.rest]));
let shown = 0;
let timer = null;

function show(count) {
  shown = Math.max(0, Math.min(count, steps.length));
  const step = steps[shown - 1] ?? { parts: [], occupied: [] };
  const ended = shown === steps.length;
  panel.show({ parts: Object.assign({}, rest, ...steps.slice(0, shown).map(({ states }) => states)) });
  panel.highlight(ended ? endangered : [], "holds");
  panel.highlight(step.parts);
  for (const line of root.querySelectorAll("[data-piece]")) {
    line.classList.toggle("occupied", step.occupied.includes(line.dataset.piece));
  }
  root.querySelector("[data-step][aria-current]")?.removeAttribute("aria-current");
  const current = root.querySelector(`[data-step="${shown}"]`);
  current?.setAttribute("aria-current", "step");
  const list = root.querySelector("ol");
  list.scrollTop = (current?.offsetTop ?? 0) - list.clientHeight / 2;
  root.querySelector("[data-danger]").classList.toggle("reached", ended);
  if (ended) pause();
}

function pause() {
  clearInterval(timer);
  timer = null;
  play.textContent = playLabel;
}

function start() {
  timer = setInterval(() => show(shown + 1), STEP_MS);
  play.textContent = play.dataset.pause;
  root.scrollIntoView({ block: "start" });
  show(shown === steps.length ? 0 : shown + 1);
}

root.addEventListener("click", ({ target }) => {
  const { step, move } = target.dataset;
  if (target === play) return timer ? pause() : start();
  if (!step && !move) return;
  pause();
  panel.seek();
  show(step ? Number(step) : shown + Number(move));
});
show(0);
