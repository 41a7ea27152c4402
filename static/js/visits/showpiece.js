// Plays the box at work, over and over, for as long as somebody can see it and wants it.

import { Panel } from "../panel/panel.js";

const REST_MS = 1500;

const root = document.getElementById("showpiece");
const { scenes, still } = JSON.parse(document.getElementById("showpiece-film").textContent);
const [title, line, button] = ["[data-title]", "[data-line]", "[data-stop]"].map((name) => root.querySelector(name));
const panel = Panel.of(root);
const calm = matchMedia("(prefers-reduced-motion: reduce)");
let wanted = !calm.matches;
let inView = true;
let at = 0;
let timer;

function show(index, moving) {
  const scene = scenes[(at = index)];
  if (!index) panel.reset();
  panel.show(scene, moving ? scene.pace : 0);
  if (scene.title) title.textContent = scene.title;
  if (scene.line || !index) {
    line.textContent = scene.line;
    panel.highlight(scene.worked);
  }
  // On a phone only a part of the diagram fits.
  if (scene.trains.length) panel.revealTrain(scene.trains[0].number, moving);
}

function play() {
  clearTimeout(timer);
  button.textContent = wanted ? button.dataset.stop : button.dataset.go;
  const moving = wanted && inView && !document.hidden;
  show(at, moving);
  if (!moving) return;
  const next = (at + 1) % scenes.length;
  timer = setTimeout(
    () => {
      at = next;
      play();
    },
    next ? scenes[at].lasts : REST_MS,
  );
}

function want(on) {
  wanted = on;
  play();
}

if (!wanted) {
  for (let index = 0; index <= still; index++) show(index, false);
  title.textContent = scenes[0].title;
  panel.jump();
}
button.hidden = false;
button.addEventListener("click", () => want(!wanted));
calm.addEventListener("change", () => want(!calm.matches));
document.addEventListener("visibilitychange", play);
new IntersectionObserver((entries) => {
  inView = entries.at(-1).isIntersecting;
  play();
}).observe(root);
