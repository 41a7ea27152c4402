// A button with `data-copy="ID"` copies that element's text.
"use strict";

document.addEventListener("click", ({ target }) => {
  if (!target.dataset.copy) return;
  getSelection().selectAllChildren(document.getElementById(target.dataset.copy));
  // The clipboard API is absent over plain HTTP, which is how a classroom's server is reached.
  if (document.execCommand("copy")) target.textContent = target.dataset.copied;
});
