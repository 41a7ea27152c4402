// Moving an exam's questions: by dragging the grip, by the arrow keys on it, or by the buttons.

const lists = [...document.querySelectorAll("[data-section]")];
const status = document.getElementById("arranged");
const slotsOf = (list) => [...list.querySelectorAll(":scope > [data-slot]")];
const placeOf = (slot) => ({
  section: slot.parentElement.dataset.section,
  place: slotsOf(slot.parentElement).indexOf(slot),
});
let saving = Promise.resolve();
let unsaved = 0;

// One after the other, so that the server ends with the order that the page shows.
function save(slot) {
  const where = placeOf(slot);
  unsaved += 1;
  status.textContent = status.dataset.saving;
  saving = saving.then(async () => {
    const reply = await fetch(slot.dataset.slot, {
      method: "POST",
      headers: { Accept: "application/json", "X-CSRFToken": window.csrfToken() },
      body: new URLSearchParams({ ...where, place: String(where.place) }),
      signal: AbortSignal.timeout(15000),
    }).catch(() => null);
    unsaved -= 1;
    if (reply?.status !== 204) {
      Object.assign(document.getElementById("request-error"), { textContent: status.dataset.failed, hidden: false });
      status.textContent = "";
    } else if (!unsaved) {
      status.textContent = `${status.dataset.moved} ${where.place + 1}.`;
    }
  });
}

function step(slot, by) {
  const focused = document.activeElement;
  const neighbour = slotsOf(slot.parentElement)[placeOf(slot).place + by];
  const beside = lists[lists.indexOf(slot.parentElement) + by];
  if (neighbour) neighbour[by < 0 ? "before" : "after"](slot);
  else if (beside) beside[by < 0 ? "append" : "prepend"](slot);
  else return;
  focused.focus();
  save(slot);
}

document.addEventListener("click", (event) => {
  const slot = event.target.closest("[data-slot]");
  if (!slot || event.target.name !== "step") return;
  event.preventDefault();
  step(slot, Number(event.target.value));
});

document.addEventListener("keydown", (event) => {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!by || !event.target.matches("[data-grip]")) return;
  event.preventDefault();
  step(event.target.closest("[data-slot]"), by);
});

function follow(slot, y) {
  const middle = (node) => node.getBoundingClientRect().top + node.offsetHeight / 2;
  const list = lists.findLast((each) => each.closest("section").getBoundingClientRect().top < y) ?? lists[0];
  const next = slotsOf(list).find((each) => each !== slot && y < middle(each)) ?? null;
  if (slot.parentElement !== list || slot.nextElementSibling !== next) list.insertBefore(slot, next);
}

document.addEventListener("pointerdown", (down) => {
  if (!down.target.matches("[data-grip]") || down.button) return;
  const slot = down.target.closest("[data-slot]");
  const [from, dragging] = [JSON.stringify(placeOf(slot)), new AbortController()];
  let y = down.clientY;
  const scrolling = setInterval(() => {
    const by = y < 40 ? -12 : y > window.innerHeight - 40 ? 12 : 0;
    if (!by) return;
    window.scrollBy({ top: by, behavior: "instant" });
    follow(slot, y);
  }, 20);
  const drop = () => {
    dragging.abort();
    clearInterval(scrolling);
    slot.classList.remove("dragged");
    down.target.focus({ preventScroll: true });
    if (JSON.stringify(placeOf(slot)) !== from) save(slot);
  };
  const options = { signal: dragging.signal };
  slot.classList.add("dragged");
  document.addEventListener("pointermove", ({ clientY }) => follow(slot, (y = clientY)), options);
  for (const end of ["pointerup", "pointercancel"]) document.addEventListener(end, drop, options);
});

window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
