// The coach beside the frame: it shows each step as it comes, or one when asked for a hint.

import { byId } from "../run/dom.js";
import { onKey } from "../run/keys.js";
import { run } from "../run/run.js";
import { ask, sleep, Unreachable } from "../run/server.js";
import { showClause, showSide } from "../run/side.js";

const BREATH_MS = 120;
const RETRY_MS = 2000;
const READING_MS = 3000;

const root = byId("coach");
// A lesson has no grade for a late step to spoil, and a newcomer little patience.
const HURRIED = root.matches(".coach-lesson") ? 20 : 10;
const tips = byId("coach-tips");
const pace = byId("coach-pace");
const NONE = {
  html: "",
  parts: [],
  command: "",
  clause: "",
  gestures: [],
  waiting: false,
  done: false,
  clock: undefined,
  version: undefined,
};
let shown = NONE;

function show(advice) {
  const changed = advice.html !== shown.html;
  shown = advice;
  root.dataset.command = advice.command;
  root.dataset.version = advice.version ?? "";
  markGrip();
  if (advice.clock) followTrain();
  if (!changed) return;
  const focused = tips.contains(document.activeElement);
  tips.innerHTML = advice.html;
  root.scrollTop = 0;
  if (focused) (tips.querySelector("button.primary") ?? root.querySelector(".coach-tools :is(button, input)")).focus();
  run.panel.mark(advice.parts, "hint");
  if (!run.panel.views.some(({ held }) => held)) run.panel.showPostOf(advice.parts);
  run.panel.follow([...advice.parts, ...(advice.outdoors ?? [])], run.panel.views, false);
  if (advice.clause && !byId("run-side").hidden && !byId("run-book")?.hidden) showClause(advice.clause);
  for (const button of document.querySelectorAll("button.coached")) button.classList.remove("coached");
  byId("coach-show").hidden = !advice.command || !run.config.may_drive;
  if (advice.command && run.config.may_drive) prepare(advice.command.split(" "));
  offerMore();
}

// On a phone the coach has a few lines, and says so when there are more below them.
function offerMore() {
  byId("coach-more").hidden = root.scrollHeight - root.scrollTop - root.clientHeight < 8;
}

// In a teaching model the train is the lesson, and a phone shows only part of the line.
function followTrain() {
  const train = run.state.trains.findLast(({ state }) => ["running", "wrecked"].includes(state));
  if (train && !run.panel.views[0].held) run.panel.revealTrain(train.number);
}

// A message or an order has no part to light, so its button is marked instead.
function prepare([post, verb, ...rest]) {
  run.panel.showPost(post);
  const receiver = document.querySelector(`#run-send [name=to][value="${CSS.escape(rest[0])}"]`);
  const button = buttonFor(verb, rest);
  if (button && receiver) receiver.checked = true;
  button?.classList.add("coached");
}

function buttonFor(verb, rest) {
  if (verb === "authorise") return document.querySelector(`[data-authorise="${CSS.escape(rest[1])}"]`);
  return document.querySelector(`#run-send button[value="${CSS.escape(verb)}"]`);
}

// The place on the part that makes this gesture now, or else its button under the frame.
function controlFor({ part: id, command, grip }) {
  const part = run.panel.parts.get(id);
  const offer = part.offers.find((each) => each.command === command);
  const name = grip || offer?.grips.find((each) => part.moveBy(each) === offer);
  const onLedge = document.querySelector(`#run-actions [data-command="${CSS.escape(command)}"]`);
  return part.grips.findLast((each) => each.dataset.grip === name) ?? onLedge ?? part.grips[0];
}

// The two halves of a handle look alike, so the one to click is marked.
function markGrip() {
  for (const grip of document.querySelectorAll(".grip.coached")) grip.classList.remove("coached");
  const [next] = shown.gestures;
  if (["left", "right"].includes(next?.grip)) controlFor(next).classList.add("coached");
}

function focusOn(gesture) {
  run.panel.reveal([gesture.part]);
  run.panel.select(gesture.part);
  controlFor(gesture).focus();
}

// Puts the focus where Enter does what the tip says.
function takeThere() {
  const [, verb, ...rest] = shown.command.split(" ");
  const next = shown.gestures.find(({ part }) => run.panel.parts.has(part));
  if (next) return focusOn(next);
  showSide();
  (verb ? buttonFor(verb, rest) : tips.querySelector("button.primary"))?.focus();
}

// The keyboard goes on to the next part before the server answers, so a quick second Enter is right.
function leadOn({ detail }) {
  const [here, more] = shown.gestures.filter(({ part }) => part === detail.part);
  const next = here && !more && shown.gestures[shown.gestures.indexOf(here) + 1];
  if (next && document.activeElement.matches(".grip:focus-visible")) focusOn(next);
}

// A hint that was asked for is about one moment, and goes once something else has been done.
function tickOff({ detail: { command, accepted } }) {
  if (!accepted) return;
  const [next, ...left] = shown.gestures;
  if (command === next?.command && left.length) {
    shown = { ...shown, gestures: left };
    tips.querySelector(".tip-clicks li:not(.made)")?.classList.add("made");
    if (byId("run-actions").contains(document.activeElement)) takeThere();
  } else if (!pace && (command === next?.command || !command.includes(" check "))) show(NONE);
}

// A hint to wait goes once anything has happened. If it still holds, asking again is not counted.
const happened = { what: "", version: 0 };
let askedAt = 0;
function dropStaleWait() {
  const { parts, timetable, version } = run.state;
  const what = JSON.stringify([parts, timetable.map(({ status }) => status), run.messages.last]);
  if (what !== happened.what) Object.assign(happened, { what, version });
  if (!shown.waiting || happened.version <= shown.version) return;
  const unread = askedAt + READING_MS - performance.now();
  if (unread > 0) setTimeout(dropStaleWait, unread);
  else show(NONE);
}

// The clock is set only when working turns to waiting or back, so a pause by hand is respected.
let paced;
function keepPace({ waiting, done, clock }) {
  // A teaching model says itself how to set it, and has the server pause at the moment to act.
  const stage = clock?.pause_at ?? (done ? "done" : waiting ? "waiting" : "working");
  if (!pace.checked || stage === paced) return;
  const first = paced === undefined;
  paced = stage;
  if (clock) run.setClock(clock);
  else if (stage === "done") run.setClock({ paused: false, speed: 1 });
  else if (run.config.may_drive) run.setClock(waiting ? { paused: false, speed: HURRIED } : { paused: true, speed: 1 });
  else run.setClock({ speed: waiting ? HURRIED : 1, ...(first && { paused: false }) });
}

let following = null;
function follow() {
  following ??= catchUp().finally(() => (following = null));
}

async function catchUp() {
  while (run.state.status === "live" && !(shown.version >= run.state.version)) {
    try {
      const advice = await ask(root.dataset.guide);
      show(advice);
      keepPace(advice);
      await sleep(BREATH_MS);
    } catch (error) {
      if (!(error instanceof Unreachable)) break;
      await sleep(RETRY_MS);
    }
  }
}

async function hint() {
  try {
    const advice = await ask(root.dataset.hint, {});
    byId("coach-count").textContent = advice.count;
    show(advice);
    run.panel.reveal([...advice.parts, ...advice.outdoors]);
    askedAt = performance.now();
    dropStaleWait();
  } catch (error) {
    run.declined(error);
  }
}

root.addEventListener("click", ({ target }) => {
  if (target.dataset.clause) run.showClause(target.dataset.clause);
  if ("finish" in target.dataset) run.finish();
});
byId("coach-show").addEventListener("click", takeThere);
byId("coach-more").addEventListener("click", () => root.scrollBy(0, root.clientHeight / 2));
root.addEventListener("scroll", offerMore);
new ResizeObserver(offerMore).observe(root);
// Going back ends this run, and the news of that must not lead the page to its result instead.
byId("coach-back").addEventListener("submit", () => {
  run.leaving = true;
  run.feed?.stop();
});
onKey("n", async () => {
  // On a run that has just been opened, the first step may still be on its way.
  if (shown === NONE && pace) await following;
  if (shown.html && (pace || !shown.waiting)) takeThere();
  else byId("coach-ask")?.focus();
});

run.root.addEventListener("panel:work", leadOn);
run.root.addEventListener("panel:check", leadOn);
document.addEventListener("run:outcome", tickOff);

if (pace) {
  pace.addEventListener("change", () => {
    paced = undefined;
    if (pace.checked) keepPace(shown);
    else run.setClock({ paused: false, speed: 1 });
  });
  document.addEventListener("run:state", follow);
  follow();
} else {
  byId("coach-ask").addEventListener("click", hint);
  document.addEventListener("run:state", dropStaleWait);
  dropStaleWait();
}
