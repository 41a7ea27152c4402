// The kiosk. This page stays open all day, and shows each visitor's run in a frame of its own.

import { ask } from "../run/server.js";

const WARNING_SECONDS = 20;
const SIGNS_OF_LIFE = ["pointerdown", "pointermove", "keydown", "wheel"];

const root = document.getElementById("kiosk");
const idleSeconds = Number(root.dataset.idle);
const usual = document.documentElement.lang;
const inLanguage = (selector) => root.querySelector(`[lang="${document.documentElement.lang}"]${selector}`);
let visit = null;
let starting = false;
let timers = [];

function speak(code) {
  document.documentElement.lang = code;
  for (const part of root.querySelectorAll("[data-language]")) part.hidden = part.getAttribute("lang") !== code;
}

function complain(text) {
  const banner = inLanguage(" [role=alert]");
  banner.textContent = text || banner.dataset.failed;
  banner.hidden = false;
}

async function begin(offer, guided) {
  if (starting || visit) return;
  starting = true;
  try {
    const choice = { offer, guided, language: document.documentElement.lang };
    const { url, leave } = await ask(root.dataset.start, choice);
    visit = { leave, frame: frameFor(url) };
    root.append(visit.frame);
    root.classList.add("working");
  } catch (error) {
    complain(error.status && error.message);
  }
  starting = false;
}

function frameFor(url) {
  const frame = Object.assign(document.createElement("iframe"), { src: url, title: "Seinhuis" });
  // No new windows, no downloads, and no say over the page around it.
  frame.sandbox.add("allow-scripts", "allow-same-origin", "allow-forms");
  frame.addEventListener("load", () => {
    // Only the kiosk's pages can be framed. Any other, or a lost connection, leaves nothing to see.
    if (!frame.contentDocument) {
      afresh();
      return complain();
    }
    fenceIn(frame.contentDocument);
    frame.contentWindow.focus();
  });
  return frame;
}

function fenceIn(page) {
  const unlink = () => {
    for (const link of page.querySelectorAll("a[target]")) (link.closest("li:has(> a:only-child)") ?? link).remove();
    for (const link of page.querySelectorAll("a[href]:not([href^='#'])")) link.removeAttribute("href");
  };
  unlink();
  new MutationObserver(unlink).observe(page.body, { childList: true, subtree: true });
  page.addEventListener("contextmenu", (event) => event.preventDefault());
  for (const type of SIGNS_OF_LIFE) page.addEventListener(type, stir, true);
}

function afresh() {
  if (visit) navigator.sendBeacon(visit.leave);
  visit?.frame.remove();
  visit = null;
  root.classList.remove("working");
  for (const dialog of root.querySelectorAll("dialog")) dialog.close();
  for (const banner of root.querySelectorAll("[role=alert]")) banner.hidden = true;
  root.querySelector(".kiosk-choice").scrollTo(0, 0);
}

function stir() {
  timers.forEach(clearTimeout);
  const warning = Math.min(WARNING_SECONDS, idleSeconds / 2);
  timers = [
    setTimeout(() => visit && inLanguage(":is(dialog)").showModal(), (idleSeconds - warning) * 1000),
    setTimeout(() => {
      afresh();
      speak(usual);
    }, idleSeconds * 1000),
  ];
}

// A browser that is itself in kiosk mode fills the screen already.
function offerFullScreen() {
  const filled = document.fullscreenElement !== null || (innerWidth >= screen.width && innerHeight >= screen.height);
  for (const button of root.querySelectorAll("[data-fill]")) button.hidden = filled || !document.fullscreenEnabled;
}

root.addEventListener("click", ({ target }) => {
  const asked = target.closest("button")?.dataset ?? {};
  if (asked.offer) begin(asked.offer, "guided" in asked);
  if (asked.speak) speak(asked.speak);
  if ("afresh" in asked) afresh();
  if (asked.speak || "afresh" in asked) inLanguage(" h1").focus();
  if ("fill" in asked) document.documentElement.requestFullscreen();
});
for (const type of SIGNS_OF_LIFE) document.addEventListener(type, stir, true);
document.addEventListener("contextmenu", (event) => event.preventDefault());
addEventListener("resize", offerFullScreen);
addEventListener("pagehide", afresh);
offerFullScreen();
speak(usual);
