// Ties a file's text to its mistakes and to the schematic.

import "./unsaved.js";
import { Panel } from "../panel/panel.js";
import { Sheet } from "./sheet.js";

const bench = document.querySelector(".workbench");
const findings = document.getElementById("findings");
const sheet = new Sheet(bench.querySelector(".sheet"));
const scrolled = `scrolled:${location.pathname}`;
let places = {};
let post;

function showFindings() {
  sheet.mark([...findings.querySelectorAll("[data-line]")].map((link) => link.dataset.line), "wrong");
  const given = findings.querySelector("[data-places]");
  if (given) places = JSON.parse(given.dataset.places);
}

function goToHash() {
  const number = location.hash.match(/^#L(\d+)$/)?.[1];
  if (number) sheet.goTo(Number(number));
}

findings.addEventListener("click", (event) => {
  const link = event.target.closest("[data-line]");
  if (!link) return;
  event.preventDefault();
  sheet.goTo(Number(link.dataset.line));
});
bench.addEventListener("panel:choose", ({ detail }) => {
  const [file, line] = places[detail.part] ?? [];
  if (file === bench.dataset.name) sheet.goTo(line);
  else if (file) location.assign(`${bench.dataset.files}${encodeURI(file)}/#L${line}`);
});
findings.addEventListener("htmx:beforeSwap", () => {
  if (bench.querySelector("[data-panel]")) post = Panel.of(bench).post;
});
findings.addEventListener("htmx:afterSettle", () => {
  showFindings();
  if (post) Panel.of(bench).showPost(post);
});
addEventListener("hashchange", goToHash);
addEventListener("pagehide", () => sessionStorage.setItem(scrolled, sheet.root.scrollTop));

sheet.root.scrollTop = Number(sessionStorage.getItem(scrolled));
showFindings();
goToHash();
