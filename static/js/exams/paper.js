// The page on which an exam is sat.

import { refresh } from "../questions/answering.js";
import { Clock } from "./clock.js";
import { ask, Outbox } from "./outbox.js";

const byId = (id) => document.getElementById(id);
const config = JSON.parse(byId("paper-config").textContent);
const questions = [...document.querySelectorAll("[data-position]")];
const clock = new Clock();
const outbox = new Outbox(config.url, heard);
// By position, what the server said against an answer.
const objections = new Map();
let connection = 200;
let over = false;

const inputsOf = (form) => [...form.querySelectorAll(`[name="a${form.dataset.position}"]`)];
const ticks = (input) => input.type === "radio" || input.type === "checkbox";
const isTask = (position) => byId(`q${position}`).matches("[data-leaves]");
const numberOf = (position) => document.querySelector(`.paper-numbers [href="#q${position}"]`);

function keep(form, delay) {
  const { position } = form.dataset;
  const values = inputsOf(form)
    .filter((input) => !ticks(input) || input.checked)
    .map((input) => input.value.toWellFormed?.() ?? input.value);
  const flagged = form.querySelector("[data-flag]").checked;
  const sequence = Math.max(clock.now, Number(form.dataset.sequence) + 1);
  form.dataset.sequence = sequence;
  send(position, { values, flagged, sequence }, delay);
  show();
}

// The list of numbers does not wait for the server, which may be out of reach.
function send(position, answer, delay) {
  const { classList } = numberOf(position);
  classList.toggle("flagged", answer.flagged);
  if (!isTask(position)) {
    classList.toggle(
      "answered",
      answer.values.some((value) => value.trim()),
    );
  }
  outbox.put(position, answer, delay);
}

function restore(form) {
  const { position, sequence } = form.dataset;
  outbox.forget(position, Number(sequence));
  const unsaved = outbox.recall(position);
  if (!unsaved) return;
  inputsOf(form).forEach((input, index) => {
    if (ticks(input)) input.checked = unsaved.values.includes(input.value);
    else input.value = unsaved.values[index] ?? "";
  });
  form.querySelector("[data-flag]").checked = unsaved.flagged;
  form.dataset.sequence = unsaved.sequence;
  refresh(form.querySelector("[data-question]"));
  send(position, unsaved, 0);
}

function heard(position, answer, { status, data }) {
  connection = status === 400 || status === 409 ? 200 : status;
  objections.delete(position);
  if (status === 200 && !outbox.waiting.has(position) && !isTask(position)) {
    numberOf(position).classList.toggle("answered", data.answered);
  }
  if (status === 400) objections.set(position, `${numberOf(position).firstChild.textContent.trim()}: ${data.error}`);
  if (data.sequence > answer.sequence) objections.set(position, byId("paper-status").dataset.elsewhere);
  if (status === 409) synchronise();
  show();
}

function standing(words) {
  if (connection === 401 || connection === 404) return [words.signedOut, "error"];
  if (connection !== 200) return [outbox.waiting.size ? words.offline : words.reconnecting, "warning"];
  if (clock.paused) return [words.paused, "warning"];
  if (over || clock.secondsLeft === 0) return [words.up, "warning"];
  if (objections.size) return [[...objections.values()].join(" "), "error"];
  return [outbox.waiting.size ? words.saving : words.saved, ""];
}

function show() {
  const status = byId("paper-status");
  const [text, tone] = standing(status.dataset);
  if (status.textContent !== text) status.textContent = text;
  status.className = tone && `banner ${tone}`;
  byId("paper-offline").hidden = text !== status.dataset.offline;
  byId("paper-sign-in").hidden = connection !== 401 && connection !== 404;
  byId("paper-clock").hidden = clock.secondsLeft === null;
  byId("paper-clock").classList.toggle("short", clock.secondsLeft <= 120);
  byId("paper-left").textContent = clock.reading;
  // Without a connection the server may be down, and then it gives the time back.
  byId("paper").inert = over || (clock.secondsLeft === 0 && connection === 200);
  byId("paper").classList.toggle("paused", clock.paused);
  document.querySelector("[data-hand-in]").toggleAttribute("disabled", clock.paused);
  if (byId("paper-confirm").hasAttribute("open")) listOutstanding();
}

let synchronisedAt = performance.now();
async function synchronise() {
  synchronisedAt = performance.now();
  const { status, data } = await ask(`${config.url}state/`);
  if (status !== 200 || !outbox.waiting.size) connection = status;
  if (status === 200) clock.set(data);
  if (data.open === false && !over) {
    over = true;
    // Whatever does not get through now, the result page sends.
    await outbox.flush();
    window.location.reload();
  }
  show();
}

function tick() {
  const urgent = connection !== 200 || clock.paused || (clock.secondsLeft ?? Infinity) < 5;
  if (!over && performance.now() - synchronisedAt > (urgent ? 2000 : 10000)) synchronise();
  show();
}

byId("paper").addEventListener("input", ({ target }) => {
  if (!target.matches("[name], [data-flag]")) return;
  keep(target.closest("[data-position]"), target.matches("textarea, [type=text]") ? 700 : 0);
});

// Handing in and starting a task wait until every answer has been confirmed.
document.addEventListener("submit", async (event) => {
  const form = event.target;
  const leaves = "leaves" in form.dataset && event.submitter?.formMethod !== "dialog";
  if (leaves || form.dataset.position) event.preventDefault();
  if (!leaves) return;
  const handingIn = byId("paper-confirm").contains(/** @type {Node} */ (form));
  byId("paper-failed").hidden = true;
  if ((await outbox.flush()) || (await outbox.flush())) await synchronise();
  if (outbox.waiting.size || connection !== 200) {
    // These stay when the connection is back: the candidate may think that they are done.
    if (handingIn) byId("paper-failed").hidden = byId("paper-not-in").hidden = false;
    return;
  }
  form.elements.csrfmiddlewaretoken.value = window.csrfToken();
  form.submit();
});

function list(id, numbers) {
  byId(id).hidden = !numbers.length;
  byId(id).lastElementChild.textContent = numbers.map((a) => a.firstChild.data).join(", ");
}

function listOutstanding() {
  const numbers = (selector) => [...document.querySelectorAll(`.paper-numbers a${selector}`)];
  list("paper-open", numbers(":not(.answered, .unfinished)"));
  list("paper-unfinished", numbers(".unfinished"));
  list(
    "paper-unsaved",
    numbers(".answered").filter((a) => outbox.waiting.has(a.hash.slice(2))),
  );
}

document.addEventListener("click", async ({ target }) => {
  if (!target.matches("[data-hand-in]")) return;
  await outbox.flush();
  listOutstanding();
  byId("paper-failed").hidden = true;
  byId("paper-confirm").showModal();
});

document.addEventListener("visibilitychange", () => (document.hidden ? outbox.flush() : synchronise()));
window.addEventListener("online", synchronise);
window.addEventListener("pageshow", ({ persisted }) => persisted && window.location.reload());

clock.set(config.state);
questions.forEach(restore);
setInterval(tick, 250);
show();
