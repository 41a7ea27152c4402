// A drawing is one stop for the Tab key. Inside it the arrows go by position, and digits by number.

const WAYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const TYPING_MS = 900;

export function rove(svg, grips) {
  if (!grips.length) return;
  let current = grips[0];
  let typed = { digits: "", at: 0 };
  for (const grip of grips) grip.setAttribute("tabindex", grip === current ? "0" : "-1");

  // Listening on the parent: a focus listener would make the drawing itself a tab stop.
  svg.parentElement.addEventListener("focusin", ({ target }) => {
    if (!grips.includes(target)) return;
    current.setAttribute("tabindex", "-1");
    current = target;
    current.setAttribute("tabindex", "0");
  });

  svg.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key, timeStamp } = event;
    const index = grips.indexOf(current);
    let next;
    if (key in WAYS) next = neighbour(current, grips, WAYS[key]);
    else if (key === "Home") next = grips[0];
    else if (key === "End") next = grips.at(-1);
    else if (key === "PageDown") next = grips[(index + 1) % grips.length];
    else if (key === "PageUp") next = grips.at(index - 1);
    else if (/^\d$/.test(key)) {
      const digits = timeStamp - typed.at < TYPING_MS ? typed.digits + key : key;
      typed = { digits, at: timeStamp };
      next = numbered(digits, grips, index) ?? numbered(key, grips, index);
    } else return;
    event.preventDefault();
    next?.focus();
  });
}

// The next part after the current one that bears this number: a control, if there is one.
function numbered(digits, grips, index) {
  const here = grips[index].closest(".part");
  const found = [...grips.slice(index + 1), ...grips.slice(0, index + 1)].filter((grip) => {
    const part = grip.closest(".part");
    return part !== here && part.dataset.name.split(" ").at(-1) === digits;
  });
  return found.find((grip) => grip.dataset.grip !== "look") ?? found[0];
}

function neighbour(from, grips, [across, down]) {
  const a = from.getBoundingClientRect();
  const gap = (low, high, otherLow, otherHigh) => Math.max(otherLow - high, low - otherHigh, 0);
  let best = { cost: Infinity };
  for (const grip of grips) {
    const b = grip.getBoundingClientRect();
    const x = (b.left + b.right - a.left - a.right) / 2;
    const y = (b.top + b.bottom - a.top - a.bottom) / 2;
    const ahead = x * across + y * down;
    if (ahead < 3) continue;
    const aside = across
      ? gap(a.top + 2, a.bottom - 2, b.top, b.bottom)
      : gap(a.left + 2, a.right - 2, b.left, b.right);
    // Sideways, stay in the row however long its gaps; up and down, take the next row.
    const astray = across ? (aside ? 400 : 0) + 4 * aside + Math.abs(y) / 4 : aside + Math.abs(x) / 4;
    if (ahead + astray < best.cost) best = { cost: ahead + astray, grip };
  }
  return best.grip;
}
