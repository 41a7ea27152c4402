// Steps through a procedure's frames on the panel, forwards and back.

import { Panel } from "../panel/panel.js";

const SECONDS_A_FRAME = 1.6;

const root = document.getElementById("player");
const list = document.getElementById("steps");
const panel = Panel.of(document.querySelector(".beside-drawing"));
const [slider, playButton, caption, count] = ["input", "[data-play]", "[data-caption]", "[data-count]"].map(
  (selector) => root.querySelector(selector),
);
let frames = [];
let at = 0;
let timer = null;

function show(wanted) {
  const next = Math.max(0, Math.min(wanted, frames.length - 1));
  const frame = frames[next];
  const until = frames[next + 1]?.time ?? frame.time;
  // Trains move only while it plays, at the pace that brings them to the next frame in time.
  panel.show(frame, timer ? (until - frame.time) / 1000 / SECONDS_A_FRAME : 0);
  if (Math.abs(next - at) > 1) panel.jump();
  at = next;
  const parts = frame.steps.flatMap((step) => step.parts);
  if (frame.steps.length) panel.showPost(frame.steps[0].post);
  if (!parts.length && frame.trains.length) panel.revealTrain(frame.trains[0].number);
  panel.highlight(parts);
  slider.value = at;
  count.textContent = `${at} / ${frames.length - 1}`;
  caption.textContent = [...frame.steps.map(sentence), ...frame.news].join(" ");
  follow();
}

const sentence = ({ post, text }) => `${post}: ${text.replace(/\.?$/, ".")}`;

function follow() {
  let last = null;
  for (const item of list.children) {
    const frame = Number(item.dataset.frame);
    item.classList.toggle("done", frame <= at);
    item.firstElementChild.ariaCurrent = frame === at ? "step" : null;
    if (frame <= at) last = item;
  }
  list.scrollTo({ top: last ? last.offsetTop - list.clientHeight / 2 : 0 });
}

function setPlaying(on) {
  clearInterval(timer);
  timer = on ? setInterval(tick, SECONDS_A_FRAME * 1000) : null;
  playButton.setAttribute("aria-pressed", on);
}

function tick() {
  show(at + 1);
  if (at === frames.length - 1) setPlaying(false);
}

function go(to) {
  setPlaying(false);
  show(to);
}

// The server sends only what changed. With whole states, any frame can follow any other.
function unfold(sent) {
  let parts = {};
  return sent.map((frame) => ({ ...frame, parts: (parts = { ...parts, ...frame.parts }) }));
}

// Posts work side by side, so the order in which steps happen is not the order of the table.
function orderSteps() {
  const items = [];
  frames.forEach((frame, index) => {
    for (const step of frame.steps) {
      const item = list.querySelector(`[data-step="${step.index}"]`);
      item.dataset.frame = String(index);
      item.firstElementChild.disabled = false;
      items.push(item);
    }
  });
  list.prepend(...items);
}

function listen() {
  root.addEventListener("click", ({ target }) => {
    if (target.dataset.by) go(at + Number(target.dataset.by));
  });
  playButton.addEventListener("click", () => {
    setPlaying(!timer);
    show(timer ? (at + 1) % frames.length : at);
  });
  slider.addEventListener("input", () => go(slider.valueAsNumber));
  list.addEventListener("click", ({ target }) => {
    const frame = target.closest("button")?.parentElement.dataset.frame;
    if (frame) go(Number(frame));
  });
  document.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && !event.altKey && !event.target.closest("input, [data-panel]")) go(at + by);
  });
}

async function load() {
  const answer = await fetch(root.dataset.url, { headers: { Accept: "application/json" } });
  if (!answer.ok) throw new Error(answer.statusText);
  return answer.json();
}

load().then(
  (film) => {
    frames = unfold(film.frames);
    if (!film.complete) frames.at(-1).news.push(root.dataset.stalled);
    slider.max = frames.length - 1;
    root.querySelector("fieldset").disabled = false;
    orderSteps();
    listen();
    show(0);
  },
  () => (caption.textContent = root.dataset.failed),
);
