// One part of a station, which may be drawn in more than one place.

export class Part {
  constructor(id, nodes, vocabulary) {
    const { name, kind, purpose = "", clause = "", state, sound = "click", drawsAttention } = nodes[0].dataset;
    this.id = id;
    this.nodes = nodes;
    this.name = name;
    this.kind = kind;
    this.sound = sound;
    this.drawsAttention = Boolean(drawsAttention);
    this.purpose = purpose;
    this.clause = clause;
    this.rest = state;
    this.timers = {};
    this.vocabulary = vocabulary[kind] ?? {};
    this.grips = nodes.flatMap((node) => [...node.querySelectorAll(".grip")]);
    this.moves = nodes.flatMap((node) => JSON.parse(node.dataset.moves ?? "[]"));
    this.post = nodes.map((node) => node.closest("[data-post]")?.dataset.post).find(Boolean);
    for (const grip of this.grips) grip.dataset.label = grip.getAttribute("aria-label");
    for (const node of nodes) {
      if (node.dataset.seconds) node.style.setProperty("--seconds", node.dataset.seconds);
    }
    this.show(state);
  }

  show(state) {
    this.state = state;
    this.words = new Set(state.split(" "));
    for (const node of this.nodes) node.dataset.state = state;
    for (const grip of this.grips) {
      grip.setAttribute("aria-label", [grip.dataset.label, this.reading].filter(Boolean).join(": "));
    }
  }

  // What it shows, in the page's language.
  get reading() {
    return [...this.words]
      .map((word) => this.vocabulary[word])
      .filter(Boolean)
      .join(", ");
  }

  // What can be tried from its present position. Whether a lock holds it, only trying tells.
  get offers() {
    const shows = (word) => this.words.has(word);
    return this.moves.filter(({ when, unless }) => when.every(shows) && !unless.some(shows));
  }

  moveBy(grip) {
    return this.offers.find(({ grips }) => grips.includes(grip));
  }

  moveCalled(verb) {
    return this.offers.find(({ command }) => command.split(" ")[1] === verb);
  }

  toggle(style, on) {
    for (const node of this.nodes) node.classList.toggle(style, on);
  }

  // Sets a class for a moment, starting its animation afresh.
  flash(style, milliseconds = 900) {
    clearTimeout(this.timers[style]);
    this.toggle(style, false);
    this.nodes[0].getBoundingClientRect();
    this.toggle(style, true);
    this.timers[style] = setTimeout(() => this.toggle(style, false), milliseconds);
  }
}
