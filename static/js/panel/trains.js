// Lays trains on the diagram, and carries their motion on between updates.

const SVG = "http://www.w3.org/2000/svg";
// Where the line is not drawn to scale, a true length would vanish.
const SHORTEST = 30;
const LANES_REMEMBERED = 6;
// At real speed a train creeps over the drawing. It is drawn anew when it has gone this far.
const STRIDE = 0.2;
const LONGEST_FRAME_MS = 100;

export class Trains {
  constructor(diagram) {
    this.layer = diagram.querySelector(".trains");
    this.lines = new Map();
    for (const line of diagram.querySelectorAll("[data-piece], [data-beyond]")) {
      const { piece, beyond } = line.dataset;
      this.lines.set(
        piece ?? `${beyond}:`,
        [...line.points].map(({ x, y }) => [x, y]),
      );
    }
    this.shown = new Map();
  }

  show(trains, pace, lead) {
    const before = this.shown;
    this.shown = new Map();
    for (const train of trains) {
      const known = before.get(train.number);
      before.delete(train.number);
      const node = known?.node ?? this.layer.appendChild(vehicle(train));
      node.dataset.state = train.state;
      this.shown.set(train.number, { train, node, ...this.#route(train, known?.lanes ?? []) });
    }
    for (const { node } of before.values()) node.remove();
    this.pace = pace;
    this.lead = lead;
    this.since = performance.now();
    this.#frame();
  }

  nodeOf(number) {
    return this.shown.get(number)?.node;
  }

  // The lanes just left are kept, since a train may be drawn longer than it is.
  #route(train, earlier) {
    const ahead = train.lanes.map((lane) => this.#lane(lane));
    const left = Math.max(
      earlier.findIndex(({ key }) => key === ahead[0]?.key),
      0,
    );
    const behind = earlier.slice(Math.max(left - LANES_REMEMBERED, 0), left);
    if (!behind.length) behind.push(...this.#leadingTo(ahead[0]));
    const offset = behind.reduce((sum, lane) => sum + lane.metres, 0);
    return { lanes: [...behind, ...ahead], offset };
  }

  // After a skip or a reload they are not known, but plain track has only one way in.
  #leadingTo(lane) {
    const [start, next] = lane?.points ?? [];
    if (!next) return [];
    const ways = [...this.lines.values()]
      .map((line) => (next[0] < start[0] ? line.toReversed() : line))
      .filter((line) => distance(line.at(-1), start) < 0.5);
    return ways.length === 1 ? [{ key: "", points: ways[0], metres: 1, drawn: lengthOf(ways[0]) }] : [];
  }

  #lane({ id, piece, direction, length }) {
    const name = piece ?? `${id.split(":")[0]}:`;
    const line = this.lines.get(name) ?? [];
    const points = direction === "left" ? line.toReversed() : line;
    return { key: `${name} ${direction}`, points, metres: length, drawn: lengthOf(points) };
  }

  #frame() {
    cancelAnimationFrame(this.request);
    clearTimeout(this.timer);
    const seconds = this.lead + ((performance.now() - this.since) / 1000) * this.pace;
    let [moving, furthest] = [false, STRIDE];
    for (const { train, node, lanes, offset } of this.shown.values()) {
      const head = headAfter(train, seconds);
      moving ||= head < headAfter(train, seconds + 3600);
      const front = drawnAt(lanes, offset + head);
      const soon = headAfter(train, seconds + (LONGEST_FRAME_MS / 1000) * this.pace);
      furthest = Math.max(furthest, drawnAt(lanes, offset + soon) - front);
      const back = Math.min(drawnAt(lanes, offset + head - train.length), front - SHORTEST);
      place(
        node,
        stretch(
          lanes.flatMap((lane) => lane.points),
          Math.max(back, 0),
          front,
        ),
      );
    }
    if (!moving || !this.pace) return;
    const next = () => (this.request = requestAnimationFrame(() => this.#frame()));
    this.timer = setTimeout(next, (LONGEST_FRAME_MS * STRIDE) / furthest);
  }
}

export function headAfter({ head, speed, phases, limit }, seconds) {
  let [metres, now, left] = [head, speed, seconds];
  for (const [lasts, acceleration] of [...phases, [null, 0]]) {
    const time = Math.min(left, lasts ?? Infinity);
    metres += now * time + (acceleration * time * time) / 2;
    now = Math.max(now + acceleration * time, 0);
    left -= time;
  }
  return Math.max(Math.min(metres, limit ?? Infinity), head);
}

function drawnAt(lanes, metres) {
  let drawn = 0;
  for (const lane of lanes) {
    if (metres <= lane.metres) return drawn + (lane.drawn * Math.max(metres, 0)) / lane.metres;
    metres -= lane.metres;
    drawn += lane.drawn;
  }
  return drawn;
}

const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);
const between = (a, b, share) => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];

function lengthOf(points) {
  return points.slice(1).reduce((sum, point, index) => sum + distance(points[index], point), 0);
}

// The part of a line between two distances along it.
function stretch(points, from, to) {
  const found = [];
  let passed = 0;
  for (let index = 1; index < points.length && passed < to; index++) {
    const [a, b] = [points[index - 1], points[index]];
    const step = distance(a, b);
    if (step && passed + step > from) {
      if (!found.length) found.push(between(a, b, Math.max(from - passed, 0) / step));
      found.push(between(a, b, Math.min((to - passed) / step, 1)));
    }
    passed += step;
  }
  return found;
}

function make(name, style, ...children) {
  const node = document.createElementNS(SVG, name);
  node.setAttribute("class", style);
  node.append(...children);
  return node;
}

function vehicle({ number, stock }) {
  const width = 10 + 10 * String(number).length;
  const plate = make("rect", "");
  const size = { x: -width / 2, y: -10, width, height: 20, rx: 3 };
  for (const [name, value] of Object.entries(size)) plate.setAttribute(name, value);
  const nose = make("path", "nose");
  nose.setAttribute("d", "M-8-6h3q6 1 7 6q-1 5-7 6h-3z");
  const cars = ["outline", "livery", "windows"].map((style) => make("polyline", style));
  const node = make("g", `train ${stock}`, ...cars, nose, make("g", "number", plate, make("text", "", number)));
  node.dataset.train = number;
  node.setAttribute("aria-hidden", "true");
  return node;
}

function place(node, points) {
  node.classList.toggle("unseen", points.length < 2);
  if (points.length < 2) return;
  const [outline, livery, windows, nose, number] = node.children;
  const length = lengthOf(points);
  // From the head backwards, so that the windows travel with the train.
  const body = stretch(points, 0, Math.max(length - 6, 0.1))
    .toReversed()
    .join(" ");
  for (const line of [outline, livery, windows]) line.setAttribute("points", body);
  const [neck, head] = [stretch(points, 0, Math.max(length - 8, 0.01)).at(-1), points.at(-1)];
  const angle = (Math.atan2(head[1] - neck[1], head[0] - neck[0]) * 180) / Math.PI;
  nose.setAttribute("transform", `translate(${head}) rotate(${angle})`);
  const [x, y] = stretch(points, 0, length / 2).at(-1);
  number.setAttribute("transform", `translate(${x} ${y + 18})`);
}
