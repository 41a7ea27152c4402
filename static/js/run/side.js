// The column beside the frame: its sections fold away, and the instruction opens at a clause.

import { byId } from "./dom.js";

function unfold(button, open) {
  button.setAttribute("aria-expanded", open);
  byId(button.getAttribute("aria-controls")).hidden = !open;
}

const buttonOf = (id) => document.querySelector(`[aria-controls="${id}"]`);

export const showSide = () => unfold(buttonOf("run-side"), true);

export function showClause(id, focus = false) {
  const [article, book] = [byId(`clause-${id}`), byId("run-book")];
  if (!article) return;
  showSide();
  unfold(buttonOf("run-book"), true);
  book.scrollTop = article.offsetTop;
  byId("run-clause").value = id;
  for (const other of book.children) other.classList.toggle("cited", focus && other === article);
  if (!focus) return;
  article.focus({ preventScroll: true });
  book.scrollIntoView({ block: "nearest" });
}

export function bindSide() {
  for (const button of document.querySelectorAll(".run [data-folds]")) {
    button.addEventListener("click", () => unfold(button, button.getAttribute("aria-expanded") !== "true"));
  }
  byId("run-help-open").addEventListener("click", () => byId("run-help").showModal());
  const book = byId("run-book");
  if (!book) return;
  byId("run-clause").addEventListener("change", ({ target }) => showClause(target.value));
  book.addEventListener("scroll", () => {
    const read = [...book.children].findLast((article) => article.offsetTop <= book.scrollTop + 24);
    const atEnd = book.scrollTop + book.clientHeight >= book.scrollHeight - 1;
    if (read && !atEnd) byId("run-clause").value = read.id.replace("clause-", "");
  });
  // A link to another article stays in the box.
  book.addEventListener("click", (event) => {
    const id = event.target
      .closest("a")
      ?.hash.slice(1)
      .replace(/^clause-/, "");
    if (!byId(`clause-${id}`)) return;
    event.preventDefault();
    showClause(id, true);
  });
  showClause(book.dataset.opensAt);
}
