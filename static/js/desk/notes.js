// Keeps the crew, the comments and the failures beside a run up to date.

import { run } from "../run/run.js";

const desk = document.getElementById("desk");
const notes = document.getElementById("desk-notes");
let { notice, version } = run.state;

document.addEventListener("run:state", ({ detail: state }) => {
  // A full state that is newer than ours means that we missed something, perhaps a notice.
  const missed = state.full && state.version !== version;
  const failed = desk.querySelector("form") && state.log.some(({ kind }) => kind === "repair");
  const extraTrainMoved = notes.querySelector("[name=number]") && state.log.some(({ kind }) => kind === "train");
  if (missed || failed || extraTrainMoved || state.notice !== notice) notes.dispatchEvent(new Event("stale"));
  ({ notice, version } = state);
});

// Comments that were folded away stay so when the notes are fetched anew.
let folded = false;
notes.addEventListener("htmx:beforeSwap", () => (folded = notes.querySelector("details:not([open])") !== null));
notes.addEventListener("htmx:afterSwap", () => notes.querySelector("details")?.toggleAttribute("open", !folded));

desk.addEventListener("htmx:afterRequest", ({ detail: { successful, elt } }) => {
  if (!successful || elt.tagName !== "FORM") return;
  elt.reset();
  elt.closest("details")?.removeAttribute("open");
});
