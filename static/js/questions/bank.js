// Ticking a whole list, and adding a row of answers.

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-tick-all]")) {
    for (const box of target.form.querySelectorAll("[name=chosen]")) box.checked = target.checked;
  } else if (target.matches("[data-add-row]")) {
    const total = target.form.elements["rows-TOTAL_FORMS"];
    const rows = target.form.querySelector(".answer-rows tbody");
    const blank = document.getElementById("blank-row").innerHTML;
    rows.insertAdjacentHTML("beforeend", blank.replaceAll("__prefix__", String(total.value++)));
    rows.lastElementChild.querySelector("textarea").focus();
  }
});
