// Ordering, pointing and clearing. Each ends in `input` and `change` events, as typing does.

import { Panel } from "../panel/panel.js";
import { showReading } from "./numbers.js";

const questionOf = (node) => node.closest?.("[data-question]");

function announce(input) {
  for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
}

function store(question, value) {
  const input = question.querySelector("input[type=hidden]");
  input.value = value;
  announce(input);
}

function storeOrder(question) {
  const places = [...question.querySelectorAll("[data-place]")].map((step) => step.dataset.place);
  store(question, places.join(" "));
}

// Shows what the hidden input holds, for whoever has put an answer back in it.
export function refresh(question) {
  if (question.matches(".question-numerical")) return showReading(question);
  const value = question.querySelector("input[type=hidden]")?.value;
  if (!value) return;
  const steps = question.querySelector(".question-steps");
  if (steps) {
    steps.append(...value.split(" ").map((place) => steps.querySelector(`[data-place="${place}"]`)));
    return;
  }
  Panel.of(question).highlight([value], "chosen");
  const status = question.querySelector("[data-pointed]");
  const part = question.querySelector(`.part[data-part="${CSS.escape(value)}"]`);
  status.textContent = `${status.dataset.pointed} ${part?.dataset.name ?? value}`;
}

document.addEventListener("click", ({ target }) => {
  const question = questionOf(target);
  if (!question) return;
  const ticked = question.querySelector("input:checked");
  if (target.matches("[data-clear]") && ticked) {
    ticked.checked = false;
    ticked.focus();
    announce(ticked);
  } else if (target.matches("[data-keep]")) {
    question.querySelector("[data-move]").focus();
    storeOrder(question);
  } else if (target.dataset.move) {
    // The neighbour is what moves, so that the button keeps the focus.
    const step = target.closest("[data-place]");
    const { previousElementSibling: above, nextElementSibling: below } = step;
    if (target.dataset.move === "up" && above) step.after(above);
    if (target.dataset.move === "down" && below) step.before(below);
    storeOrder(question);
  }
});

document.addEventListener("input", ({ target }) => {
  if (target.closest(".question-numerical")) showReading(questionOf(target));
});

let dragged;
document.addEventListener("dragstart", ({ target }) => {
  dragged = target.closest?.("[data-place]");
});
document.addEventListener("dragover", (event) => {
  const step = event.target.closest?.("[data-place]");
  if (!dragged || step?.parentElement !== dragged.parentElement) return;
  event.preventDefault();
  if (step === dragged) return;
  const { top, height } = step.getBoundingClientRect();
  step[event.clientY < top + height / 2 ? "before" : "after"](dragged);
});
document.addEventListener("drop", (event) => dragged && event.preventDefault());
document.addEventListener("dragend", () => {
  if (dragged) storeOrder(questionOf(dragged));
  dragged = undefined;
});

document.addEventListener("panel:choose", ({ target, detail }) => {
  const question = questionOf(target);
  if (!question) return;
  store(question, detail.part);
  refresh(question);
});

const refreshAll = () => document.querySelectorAll(".question-point, .question-numerical").forEach(refresh);
document.addEventListener("htmx:load", refreshAll);
refreshAll();
