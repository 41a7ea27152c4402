// Keeps the entry for the record while its editor runs the checks or goes back to mend the draft.

const form = document.querySelector("form.publishing");
const key = `entry:${location.pathname}`;
const fields = [...form.querySelectorAll("input:not([type=hidden]), textarea, select")];
const held = (field) => (["radio", "checkbox"].includes(field.type) ? "checked" : "value");

const typed = JSON.parse(sessionStorage.getItem(key)) ?? {};
for (const field of fields) {
  if (field.id in typed) field[held(field)] = typed[field.id];
}
form.addEventListener("input", () => {
  const values = fields.map((field) => [field.id, field[held(field)]]);
  sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(values)));
});
