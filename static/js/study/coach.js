// The coach beside the frame: it shows each step as it comes, or one when asked for a hint.

import { byId } from "../run/dom.js";
import { run } from "../run/run.js";
import { ask, sleep, Unreachable } from "../run/server.js";
import { showClause } from "../run/side.js";

const HURRIED = 10;
const BREATH_MS = 120;
const RETRY_MS = 2000;

const root = byId("coach");
const tips = byId("coach-tips");
const pace = byId("coach-pace");
let shown = { html: "", parts: [], command: "", clause: "" };

function show(advice) {
  const changed = advice.html !== shown.html;
  shown = advice;
  root.dataset.command = advice.command;
  root.dataset.version = advice.version ?? "";
  if (!changed) return;
  const focused = tips.contains(document.activeElement);
  tips.innerHTML = advice.html;
  if (focused) root.querySelector(".coach-tools :is(button, input)").focus();
  run.highlight(advice.parts);
  if (advice.clause && !byId("run-side").hidden && !byId("run-book")?.hidden) showClause(advice.clause);
  for (const button of document.querySelectorAll("button.coached")) button.classList.remove("coached");
  byId("coach-show").hidden = !advice.command || !run.config.may_drive;
  if (advice.command && run.config.may_drive) prepare(advice.command.split(" "));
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

// Puts the focus where Enter does what the tip says.
function takeThere() {
  const [, verb, ...rest] = shown.command.split(" ");
  if (!verb) return;
  const parts = shown.parts.map((id) => run.panel.parts.get(id)).filter(Boolean);
  if (!parts.length) return buttonFor(verb, rest)?.focus();
  const part = verb === "route" && parts[0] === run.panel.selected ? parts[1] : parts[0];
  run.panel.reveal([part.id]);
  run.panel.select(part.id);
  const offer = part.offers.find(({ command }) => command === shown.command) ?? part.moveCalled(verb);
  const gripNamed = (name) => part.grips.findLast((grip) => grip.dataset.grip === name);
  const grip = verb === "check" ? gripNamed("look") : offer?.grips.filter((name) => part.moveBy(name) === offer).map(gripNamed)[0];
  const onLedge = offer && document.querySelector(`#run-actions [data-command="${CSS.escape(offer.command)}"]`);
  (grip ?? onLedge ?? part.grips[0]).focus();
}

// The clock is set only when working turns to waiting or back, so a pause by hand is respected.
let paced;
function keepPace({ waiting, done }) {
  const stage = done ? "done" : waiting ? "waiting" : "working";
  if (!pace.checked || stage === paced) return;
  const first = paced === undefined;
  paced = stage;
  if (stage === "done") run.setClock({ paused: false, speed: 1 });
  else if (run.config.may_drive) run.setClock(waiting ? { paused: false, speed: HURRIED } : { paused: true, speed: 1 });
  else run.setClock({ speed: waiting ? HURRIED : 1, ...(first && { paused: false }) });
}

let fetching = false;
async function follow() {
  if (fetching) return;
  fetching = true;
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
  fetching = false;
}

async function hint() {
  try {
    const advice = await ask(root.dataset.hint, {});
    byId("coach-count").textContent = advice.count;
    show(advice);
  } catch (error) {
    run.declined(error);
  }
}

root.addEventListener("click", ({ target }) => {
  if (target.dataset.clause) run.showClause(target.dataset.clause);
  if ("finish" in target.dataset) run.finish();
});
byId("coach-show").addEventListener("click", takeThere);
// Going back ends this run, and the news of that must not lead the page to its result instead.
byId("coach-back").addEventListener("submit", () => {
  run.leaving = true;
  run.feed?.stop();
});
run.root.addEventListener("keydown", (event) => {
  if (event.key.toLowerCase() !== "n" || event.ctrlKey || event.metaKey || event.altKey) return;
  if (!event.target.matches("select")) takeThere();
});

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
  // A hint is about one moment, and goes as soon as something has been done with it.
  document.addEventListener("run:outcome", ({ detail }) => {
    const halfway = shown.command.includes(" route ") && shown.parts[0] === run.panel.selected?.id;
    const looked = detail.command.includes(" check ") && detail.command !== shown.command;
    if (detail.accepted && !halfway && !looked) show({ html: "", parts: [], command: "", clause: "" });
  });
}
