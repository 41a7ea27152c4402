// A plain text box with numbered lines that can be marked and gone to.

import { follow, sharedEnds } from "./lines.js";

export class Sheet {
  constructor(root) {
    this.root = root;
    this.box = root.querySelector("textarea");
    this.copy = root.querySelector(".sheet-lines");
    this.lines = [];
    this.#redraw();
    root.classList.add("copied");
    this.box.addEventListener("input", () => this.#redraw());
    this.box.addEventListener("keydown", (event) => this.#keepIndent(event));
    this.box.addEventListener("scroll", () => (this.box.scrollTop = 0));
  }

  // Where line `number` of an earlier `text` stands now, if it is still there.
  find(number, text) {
    return follow(number, text.split(/\r?\n/), this.lines);
  }

  mark(numbers, style) {
    for (const node of this.copy.querySelectorAll(`.${style}`)) node.classList.remove(style);
    for (const number of numbers) this.copy.children[number - 1]?.classList.add(style);
  }

  goTo(number) {
    const node = this.copy.children[number - 1];
    if (!node) return;
    const end = this.lines.slice(0, number).join("\n").length;
    this.box.setSelectionRange(end, end);
    this.box.focus({ preventScroll: true });
    this.mark([number], "found");
    this.root.scrollTop = node.offsetTop - this.copy.offsetTop - this.root.clientHeight / 4;
    node.scrollIntoView({ block: "nearest" });
  }

  // Only the lines that differ are replaced, so typing stays quick in a long file.
  #redraw() {
    const [old, lines] = [this.lines, this.box.value.split("\n")];
    const [head, tail] = sharedEnds(old, lines);
    const nodes = [...this.copy.children];
    const fresh = document.createDocumentFragment();
    for (const line of lines.slice(head, lines.length - tail)) fresh.append(coloured(line));
    for (const node of nodes.slice(head, old.length - tail)) node.remove();
    this.copy.insertBefore(fresh, nodes[old.length - tail] ?? null);
    this.lines = lines;
  }

  #keepIndent(event) {
    if (event.key !== "Enter" || event.isComposing) return;
    const line = this.box.value.slice(0, this.box.selectionStart).split("\n").at(-1);
    const indent = line.match(/^ */)[0] + (line.endsWith(":") ? "  " : "");
    // The one way to insert text that the browser's undo knows about.
    if (document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
  }
}

function coloured(line) {
  const [, key = "", rest, remark = ""] = line.match(/^([ -]*[^\s#{[:][^#{[:]{0,60}:(?= |$))?(.*?)((?<!\S)#.*)?$/s);
  const node = document.createElement("div");
  for (const [text, style] of [
    [key, "key"],
    [rest, ""],
    [remark, "remark"],
  ]) {
    if (text) node.append(Object.assign(document.createElement("span"), { textContent: text, className: style }));
  }
  return node;
}
