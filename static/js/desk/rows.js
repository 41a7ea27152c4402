// Adds an empty row to a table of trains, tasks or failures.

for (const section of document.querySelectorAll("[data-rows]")) {
  const field = (name) => section.querySelector(`[name="${section.dataset.rows}-${name}"]`);
  const button = section.querySelector("[data-add-row]");
  const body = section.querySelector("tbody");
  // Going back to the page can restore a count of rows that are no longer there.
  field("TOTAL_FORMS").value = body.rows.length;
  button.addEventListener("click", () => {
    const row = section.querySelector("template").innerHTML.replaceAll("__prefix__", String(body.rows.length));
    body.insertAdjacentHTML("beforeend", row);
    field("TOTAL_FORMS").value = body.rows.length;
    button.disabled = body.rows.length >= Number(field("MAX_NUM_FORMS").value);
    body.lastElementChild.querySelector("input, select").focus();
  });
}
