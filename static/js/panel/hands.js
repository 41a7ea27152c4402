// Turns clicks, touches and keys on a drawing into the panel's events.

const HOLD_MS = 500;

export function listen(panel) {
  const { root } = panel;
  const gripOf = ({ target }) => target.closest?.(".grip");
  const partOf = (grip) => panel.parts.get(grip.closest(".part").dataset.part);
  const on = (type, handle) =>
    root.addEventListener(type, (event) => {
      const grip = gripOf(event);
      if (grip) handle(event, partOf(grip), grip);
    });
  const holding = { timer: 0, done: false };

  function use(part, grip, verb) {
    panel.select(part.id);
    panel.emit("choose", { part: part.id, name: part.name });
    if (panel.mode !== "work") return;
    if (verb === "check" || (!verb && grip === "look")) panel.emit("check", { part: part.id });
    // Asked only when its turn comes, since an earlier click may still be moving the part.
    else panel.emit("work", { part: part.id, move: () => (verb && part.moveCalled(verb)) || part.moveBy(grip) });
  }

  on("click", (event, part, grip) => {
    if (!holding.done) use(part, grip.dataset.grip, event.shiftKey && part.moveCalled("hold") ? "hold" : "");
    holding.done = false;
  });

  on("pointerdown", (event, part, grip) => {
    holding.done = false;
    if (event.button !== 0 || grip.dataset.grip === "look" || !part.moveCalled("hold")) return;
    holding.timer = setTimeout(() => {
      if (root.querySelector(".dragged")) return;
      holding.done = true;
      use(part, grip.dataset.grip, "hold");
    }, HOLD_MS);
  });
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(type, () => clearTimeout(holding.timer));
  }

  on("contextmenu", (event, part) => {
    if (panel.mode !== "work") return;
    event.preventDefault();
    panel.select(part.id);
  });

  on("keydown", (event, part, grip) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    const holds = key === "h" && part.moveCalled("hold");
    if (![" ", "enter", "c"].includes(key) && !holds) return;
    event.preventDefault();
    if (!event.repeat) use(part, grip.dataset.grip, key === "c" ? "check" : holds ? "hold" : "");
  });

  on("focusin", (_event, part, grip) => {
    if (panel.mode === "work" && grip.matches(":focus-visible")) panel.select(part.id);
  });

  if (panel.mode !== "pick") showTips(root, gripOf, partOf);
}

function showTips(root, gripOf, partOf) {
  const tip = root.querySelector(".panel-tip");
  const hide = () => (tip.hidden = true);
  root.addEventListener("pointerover", (event) => {
    const grip = event.pointerType === "mouse" && gripOf(event);
    if (!grip) return hide();
    const title = document.createElement("b");
    title.textContent = grip.getAttribute("aria-label");
    tip.replaceChildren(title, partOf(grip).purpose);
    tip.hidden = false;
    const box = grip.closest(".part").querySelector(".halo").getBoundingClientRect();
    const left = box.left + (box.width - tip.offsetWidth) / 2;
    const room = document.documentElement.clientWidth - tip.offsetWidth - 4;
    const above = box.top - tip.offsetHeight - 4;
    tip.style.left = `${Math.max(4, Math.min(left, room))}px`;
    tip.style.top = `${above > 0 ? above : box.bottom + 4}px`;
  });
  for (const type of ["pointerleave", "pointerdown"]) root.addEventListener(type, hide);
  addEventListener("scroll", hide, true);
  addEventListener("keydown", hide);
}
