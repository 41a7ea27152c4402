// Where the schematic has scrolled away, brings it in under the text when a part's name is tapped.

const drawing = /** @type {HTMLElement} */ (document.querySelector(".beside-drawing"));
const panel = /** @type {HTMLElement} */ (drawing.querySelector(".panel"));
const dismiss = drawing.querySelector(".beside-dismiss");
let calledBy = null;

function putAway() {
  drawing.classList.remove("called");
  calledBy?.focus({ preventScroll: true });
  calledBy = null;
}

function call(name) {
  calledBy = name;
  // It keeps its place in the page, or the text would jump.
  drawing.style.setProperty("--was", `${drawing.offsetHeight}px`);
  drawing.classList.add("called");
  drawing.style.setProperty("--risen", `${panel.offsetHeight}px`);
  // The rest of its paragraph stays readable, as far as that leaves the name itself in view.
  const covered =
    (name.closest("p, li") ?? name).getBoundingClientRect().bottom + 8 - dismiss.getBoundingClientRect().top;
  scrollBy(0, Math.max(Math.min(covered, name.getBoundingClientRect().top - 40), 0));
}

panel.addEventListener("panel:sought", (event) => {
  if (getComputedStyle(drawing).position === "sticky") return;
  event.preventDefault();
  call(event.detail.by);
});
document.querySelector(".beside-call")?.addEventListener("click", ({ target }) => call(target));
dismiss.addEventListener("click", putAway);
document.addEventListener("keydown", ({ key }) => key === "Escape" && calledBy && putAway());
// Back at its own place in the page, it would leave a hole there.
new IntersectionObserver(([{ intersectionRatio }]) => intersectionRatio > 0.3 && calledBy && putAway(), {
  threshold: 0.3,
}).observe(drawing);
