// Ties a file's text to its mistakes and to the schematic.

import "./unsaved.js";
import { Panel } from "../panel/panel.js";
import { Sheet } from "./sheet.js";

const bench = document.querySelector(".workbench");
const findings = document.getElementById("findings");
const sheet = new Sheet(bench.querySelector(".sheet"));
const scrolled = `scrolled:${location.pathname}`;
const gone = bench.querySelector("[data-gone]");
// Line numbers hold for the text that the server read. While that has mistakes, `places` are older still.
let inspected = sheet.box.defaultValue;
let places = { parts: {} };
let post;

const lineOf = (link) => sheet.find(Number(link.dataset.line), inspected) ?? Number(link.dataset.line);

function showFindings() {
  sheet.mark([...findings.querySelectorAll("[data-line]")].map(lineOf), "wrong");
  const given = findings.querySelector("[data-places]");
  if (given) places = { parts: JSON.parse(given.dataset.places), text: inspected };
}

function goToPart(part) {
  const [file, line] = places.parts[part] ?? [];
  if (file === bench.dataset.name) {
    const number = sheet.find(line, places.text);
    gone.hidden = Boolean(number);
    if (number) sheet.goTo(number);
    else sheet.box.blur();
  } else if (file) location.assign(`${bench.dataset.files}${encodeURI(file)}/#L${line}`);
}

function goToHash() {
  const number = location.hash.match(/^#L(\d+)$/)?.[1];
  if (number) sheet.goTo(Number(number));
}

findings.addEventListener("click", (event) => {
  const link = event.target.closest("[data-line]");
  if (!link) return;
  event.preventDefault();
  sheet.goTo(lineOf(link));
});
bench.addEventListener("panel:choose", ({ detail }) => goToPart(detail.part));
sheet.box.addEventListener("input", () => (gone.hidden = true));
findings.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.shouldSwap) inspected = detail.requestConfig.formData.get("text");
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
