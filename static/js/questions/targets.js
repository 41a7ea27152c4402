// Choosing the right parts of a question by clicking them. The hidden list is what gets posted.

import { Panel } from "../panel/panel.js";

const list = document.getElementById("id_targets");
const panel = Panel.of(document);

function show() {
  const chosen = [...list.selectedOptions];
  panel.mark(
    chosen.map((option) => option.value),
    "chosen",
  );
  document.getElementById("chosen-targets").textContent = chosen.map((option) => option.text).join(", ");
}

document.addEventListener("panel:choose", ({ detail }) => {
  const option = [...list.options].find((each) => each.value === detail.part);
  if (option) option.selected = !option.selected;
  show();
});

list.hidden = true;
list.required = false;
show();
panel.reveal([...list.selectedOptions].map((option) => option.value));
