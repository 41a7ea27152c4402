// Plays a finished run back. Each moment is asked of the server, which works the log up to it.

import { Panel } from "../panel/panel.js";
import { byId, reading, setText } from "../run/dom.js";
import { ask, sleep } from "../run/server.js";

const PACE = 15;
const FRAME_MS = 350;
const MARK_PIXELS = 26;
const ROWS = [0, 1];
const TONES = ["success", "warning", "error"];

const root = byId("replay");
const panel = Panel.of(root);
const [slider, caption, play] = ["time", "caption", "play"].map((name) => byId(`replay-${name}`));
const stops = root.dataset.stops.split(" ").map(Number);
const end = Number(slider.max);
const resting = play.textContent;
const piles = new Map();
const momentOf = (mark) => Number(mark.dataset.moment);
// Hints come last, after the marks that have no tone.
const gravity = (mark) => (mark.matches(".info") ? -1 : TONES.findIndex((tone) => mark.matches(`.${tone}`)) + 1);
let wanted = null;
let fetching = false;
let playing = 0;

// Dragging asks for more moments than the server can give, so only the latest is fetched.
async function goTo(time, words = "") {
  wanted = { time: Math.min(Math.max(Math.round(time), 0), end), words };
  slider.value = root.querySelector("[name=time]").value = wanted.time;
  slider.setAttribute("aria-valuetext", reading(wanted.time));
  setText(byId("replay-clock"), reading(wanted.time));
  if (fetching) return;
  fetching = true;
  while (wanted) {
    const moment = wanted;
    wanted = null;
    await fetchMoment(moment);
  }
  fetching = false;
}

async function fetchMoment({ time, words }) {
  try {
    const state = await ask(`${root.dataset.past}?time=${time}`);
    const changes = panel.show(state, playing ? PACE : 0);
    if (!words) panel.follow(changes.map(({ part }) => part.id));
    const latest = state.log.filter((line) => line.time === state.log.at(-1).time).slice(-2);
    setText(caption, words || latest.map((line) => line.text).join(" "));
    root.dataset.shown = time;
  } catch {
    stop();
    setText(caption, caption.dataset.failed);
  }
}

async function start() {
  const turn = (playing = performance.now());
  const from = Number(slider.value) < end ? Number(slider.value) : 0;
  play.textContent = play.dataset.playing;
  caption.setAttribute("aria-live", "off");
  panel.mark([], "lit");
  root.scrollIntoView({ block: "nearest" });
  while (playing === turn) {
    const time = from + (performance.now() - turn) * PACE;
    if (time >= end) stop();
    await Promise.all([goTo(time), sleep(FRAME_MS)]);
  }
}

function stop() {
  playing = 0;
  play.textContent = resting;
  caption.removeAttribute("aria-live");
}

function halt(time, words, lights = []) {
  stop();
  panel.mark(lights, "lit");
  if (lights.length) panel.reveal(lights);
  goTo(time, words);
}

function step(way) {
  const now = Number(slider.value);
  halt(way > 0 ? (stops.find((time) => time > now) ?? end) : (stops.findLast((time) => time < now) ?? 0));
}

// Marks that would overlap are stacked. Beyond that they join a pile, with the gravest on top.
function placeMarks() {
  const strip = root.querySelector(".timeline-marks");
  const placed = [];
  piles.clear();
  for (const mark of [...strip.children].sort((a, b) => gravity(b) - gravity(a) || momentOf(a) - momentOf(b))) {
    const at = (strip.clientWidth * momentOf(mark)) / (end || 1);
    const near = placed.filter((other) => Math.abs(other.at - at) < MARK_PIXELS);
    const row = ROWS.find((each) => !near.some((other) => other.row === each));
    mark.hidden = row === undefined;
    if (mark.hidden) {
      piles.get(near.at(-1).mark).push(mark);
      continue;
    }
    placed.push({ mark, at, row });
    piles.set(mark, [mark]);
    Object.assign(mark.style, { left: `${at}px`, bottom: `${row * 1.6}rem` });
  }
  for (const [mark, pile] of piles) mark.classList.toggle("pile", pile.length > 1);
  root.style.setProperty("--rows", String(Math.max(0, ...placed.map(({ row }) => row + 1))));
}

// Each click on a pile gives its next mark.
function markUnder(target) {
  const pile = piles.get(target) ?? [target];
  pile.push(pile.shift());
  return pile.at(-1);
}

play.addEventListener("click", () => (playing ? halt(slider.value) : start()));
slider.addEventListener("input", () => halt(slider.value));
slider.addEventListener("keydown", (event) => {
  const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
  if (!way) return;
  event.preventDefault();
  step(way);
});
document.addEventListener("click", ({ target }) => {
  const mark = markUnder(target);
  const { step: way, moment, lights = "" } = mark.dataset;
  if (way) step(Number(way));
  if (moment === undefined) return;
  halt(moment, mark.title, lights.split(" "));
  root.scrollIntoView({ block: "nearest" });
});
addEventListener("resize", placeMarks);
placeMarks();

// A link that ends in #at-MILLISECONDS opens the replay at that finding.
const linked = location.hash.match(/^#at-(\d+)$/)?.[1];
if (linked) document.querySelector(`.findings [data-moment="${linked}"]`)?.click();
