// Adds an empty row to a list of trains, tasks or failures.

for (const section of document.querySelectorAll("[data-rows]")) {
  const field = (name) => section.querySelector(`[name="${section.dataset.rows}-${name}"]`);
  const button = section.querySelector("[data-add-row]");
  const list = section.querySelector("ol");
  // Going back to the page can restore a count of rows that are no longer there.
  field("TOTAL_FORMS").value = list.children.length;
  button.addEventListener("click", () => {
    const row = section.querySelector("template").innerHTML.replaceAll("__prefix__", String(list.children.length));
    list.insertAdjacentHTML("beforeend", row);
    field("TOTAL_FORMS").value = list.children.length;
    button.disabled = list.children.length >= Number(field("MAX_NUM_FORMS").value);
    list.lastElementChild.querySelector("input, select").focus();
  });
}
