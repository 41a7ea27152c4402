// Shows the facts of the part chosen on the panel, without leaving the text.

import { Panel } from "../panel/panel.js";

const inspector = document.getElementById("inspector");
const drawing = document.querySelector(".beside-drawing");
const panel = Panel.of(drawing);
let chosenAt = null;

panel.showPost(drawing.dataset.firstPost);

document.addEventListener("panel:choose", async ({ detail }) => {
  chosenAt = document.activeElement;
  panel.mark([detail.part], "chosen");
  const key = detail.part.split("/").map(encodeURIComponent).join("/");
  const url = inspector.dataset.url.replace(/KEY\/$/, `${key}/`);
  await htmx.ajax("GET", url, { source: inspector, target: inspector.lastElementChild });
});

inspector.addEventListener("htmx:afterSwap", () => {
  inspector.hidden = false;
  inspector.scrollTop = 0;
  inspector.focus({ preventScroll: true });
});

function close() {
  if (inspector.hidden) return;
  inspector.hidden = true;
  panel.mark([], "chosen");
  chosenAt?.focus({ preventScroll: true });
}

inspector.addEventListener("click", (event) => {
  if (event.target.closest("[data-close]")) return close();
  // A clause that is on this very page needs no reload, whichever address the page has.
  const hash = event.target.closest("a")?.hash;
  if (!hash || !document.querySelector(`.clause#${CSS.escape(hash.slice(1))}`)) return;
  event.preventDefault();
  close();
  location.hash = hash;
});

document.addEventListener("keydown", ({ key }) => key === "Escape" && close());
