// Keeps the entry for the record while its editor runs the checks or goes back to mend the draft,
// and shows in its fields what a correction keeps of the edition that it corrects.

const form = document.querySelector("form.publishing");
const key = `entry:${location.pathname}`;
const fields = [...form.querySelectorAll("input:not([type=hidden]), textarea, select")];
const held = (field) => (["radio", "checkbox"].includes(field.type) ? "checked" : "value");
const { correction, filled, when } = form.elements;
const kept = JSON.parse(document.getElementById("corrected").textContent);

const typed = JSON.parse(sessionStorage.getItem(key)) ?? {};
for (const field of fields) {
  if (field.id in typed) field[held(field)] = typed[field.id];
}

function fill() {
  for (const [name, value] of Object.entries(kept)) {
    const field = form.elements[name];
    const blank = field.options?.[0].value ?? "";
    const [from, to] = correction.checked ? [blank, value] : [value, blank];
    if (field.value === from) field.value = to;
  }
  if (!correction.checked && when.value === "today") when.value = "now";
}

if (correction) {
  // From here on, a field that is empty has been emptied on purpose.
  filled.value = "on";
  correction.addEventListener("input", fill);
}
form.addEventListener("input", () => {
  const values = fields.map((field) => [field.id, field[held(field)]]);
  sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(values)));
});
