// Marks parts on the panels inside [data-marks], and turns between a comparison's two drawings.

import { Panel } from "../panel/panel.js";

function markAll() {
  for (const holder of document.querySelectorAll("[data-marks]:not([data-marked])")) {
    holder.dataset.marked = "";
    for (const root of holder.querySelectorAll("[data-panel]")) mark(holder, root);
  }
}

function mark(holder, root) {
  const marks = JSON.parse(holder.dataset.marks);
  const panel = Panel.of(root);
  for (const [kind, ids] of Object.entries(marks)) panel.mark(ids, kind);
  requestAnimationFrame(() => panel.reveal(Object.values(marks).flat()));
}

function showSide(holder, side) {
  for (const button of holder.querySelectorAll("[data-show-side]")) {
    button.setAttribute("aria-pressed", button.dataset.showSide === side);
  }
  for (const drawing of holder.querySelectorAll("[data-side]")) {
    drawing.hidden = drawing.dataset.side !== side;
    if (!drawing.hidden) mark(holder, drawing);
  }
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-show-side]");
  if (button) showSide(button.closest("[data-marks]"), button.dataset.showSide);
});
document.addEventListener("htmx:load", markAll);
markAll();
