// The trains of the run. Rows are changed in place, so that a button keeps the focus.

import { byId, confirmed, make, reading, say, setText } from "./dom.js";

const ON_THE_DIAGRAM = ["waiting", "standing", "running", "arrived", "wrecked"];
// Trains at hand come first, then those to come, and last those that have gone, the latest first.
const rank = ({ status }) => ({ expected: 1, gone: 2 })[status] ?? 0;
const byUrgency = (a, b) => rank(a) - rank(b) || (a.status === "gone" ? b.due - a.due : a.due - b.due);

export class Timetable {
  constructor(run) {
    this.run = run;
    this.table = byId("run-timetable");
    this.rows = new Map();
  }

  update({ timetable, trains }) {
    const body = this.table.tBodies[0];
    const focused = /** @type {HTMLElement} */ (body.querySelector(":focus"));
    this.table.hidden = !timetable.length;
    for (const [number, { row }] of this.rows) {
      if (timetable.some((train) => train.number === number)) continue;
      row.remove();
      this.rows.delete(number);
    }
    timetable.toSorted(byUrgency).forEach((train, index) => {
      if (!this.rows.has(train.number)) this.rows.set(train.number, this.#row(train));
      const { row, find, status, order } = this.rows.get(train.number);
      if (body.rows[index] !== row) body.insertBefore(row, body.rows[index] ?? null);
      row.dataset.status = train.status;
      setText(status, say(train.status));
      find.disabled = !ON_THE_DIAGRAM.includes(train.status);
      // Only the post that works the signal may order a train past it.
      order.dataset.post = trains.find((seen) => seen.number === train.number)?.held_by ?? "";
      order.hidden = !this.run.config.may_drive || !this.run.config.posts.includes(order.dataset.post);
    });
    focused?.focus({ preventScroll: true });
  }

  #row({ number, from, to, via, stop, due }) {
    const onclick = () => this.run.following.findTrain(number);
    const find = make("button", { className: "link", title: say("find", { number }), onclick }, number);
    const status = make("span");
    const order = make(
      "button",
      { className: "small danger", onclick: () => this.#authorise(number, order.dataset.post) },
      say("authorise"),
    );
    order.dataset.authorise = number;
    const place = (name) =>
      name.startsWith("track ") ? (this.run.config.names[name] ?? name.replace("track", say("track"))) : name;
    const notes = [[via].flat().filter(Boolean).map(place).join(", "), stop ? say("stops") : ""];
    const way = make("td", {}, `${place(from)} → ${place(to)} `, make("small", {}, notes.filter(Boolean).join(", ")));
    const cells = [make("th", { scope: "row" }, find), way, make("td", {}, reading(due).slice(0, -3))];
    const row = make("tr", {}, ...cells, make("td", {}, status, " ", order));
    return { row, find, status, order };
  }

  async #authorise(number, post) {
    if (await confirmed(say("authorise-sure", { number }), say("authorise"))) {
      this.run.send(`${post} authorise train ${number}`, say("authorised", { number }));
    }
  }
}
