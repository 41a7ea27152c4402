// Shows the meaning of a [data-gloss] term on hover, focus or tap. Escape dismisses it.
"use strict";

(() => {
  const tip = Object.assign(document.createElement("p"), { id: "gloss", className: "gloss" });
  tip.setAttribute("role", "tooltip");
  let shown = null;

  function hide() {
    shown?.removeAttribute("aria-describedby");
    shown = null;
    tip.remove();
  }

  function place() {
    const word = shown.getClientRects()[0];
    if (!word || word.bottom < 0 || word.top > innerHeight) return hide();
    const room = document.documentElement.clientWidth - tip.offsetWidth - 8;
    tip.style.left = `${Math.max(8, Math.min(word.left, room))}px`;
    // Above the word, it covers what has been read already. It touches the word, so that the
    // pointer can move onto it.
    tip.style.top = `${word.top > tip.offsetHeight ? word.top - tip.offsetHeight : word.bottom}px`;
  }

  function follow({ target }) {
    const term = target.closest?.("[data-gloss]");
    if (term === shown || tip.contains(target)) return;
    hide();
    if (!term) return;
    shown = term;
    tip.textContent = term.dataset.gloss;
    term.setAttribute("aria-describedby", tip.id);
    (term.closest("dialog") ?? document.body).append(tip);
    place();
  }

  for (const type of ["mouseover", "focusin", "click"]) document.addEventListener(type, follow);
  tip.addEventListener("click", (event) => {
    event.stopPropagation();
    hide();
  });
  document.addEventListener("scroll", () => shown && place(), true);
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") hide();
    if (["Enter", " "].includes(event.key) && event.target.matches(".term, .mention")) {
      event.preventDefault();
      event.target.click();
    }
  });
})();
