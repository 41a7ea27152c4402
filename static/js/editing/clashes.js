// Brings the first difference of a long text into view.

for (const text of document.querySelectorAll(".side pre")) {
  const first = text.querySelector("mark");
  if (first) text.scrollTop = first.offsetTop - text.clientHeight / 3;
}
