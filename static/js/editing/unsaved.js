// Keeps what is typed through a reload or a new sign-in, and warns before it is left behind.

const form = document.querySelector("form[data-keep]");
const key = `typed:${location.pathname}`;
const fields = [...form.querySelectorAll("input:not([type=hidden]), textarea, select")];
const values = () => fields.map((field) => field.value);
const same = (a, b) => a.every((value, index) => value.trim() === b[index]?.trim());
// After a refusal the page shows what was typed, which is not what is saved.
const saved = form.dataset.keep === "refused" ? null : values();
let leaving = false;

const changed = () => !saved || !same(saved, values());

function note() {
  form.querySelector("[data-unsaved]").hidden = !changed();
  if (changed()) document.querySelector("[data-saved]")?.remove();
  try {
    if (changed()) sessionStorage.setItem(key, JSON.stringify([form.elements.seen.value, values()]));
    else sessionStorage.removeItem(key);
  } catch {
    // No room or no storage: the warning on leaving still stands.
  }
}

function restore() {
  // A save that arrived leaves its mark, whatever the page that it led to.
  const arrived = sessionStorage.getItem("saving");
  if (arrived && document.querySelector("[data-saved], main > .banner.success")) sessionStorage.removeItem(arrived);
  sessionStorage.removeItem("saving");
  const [seen, typed] = JSON.parse(sessionStorage.getItem(key)) ?? [];
  if (!saved || !typed || same(saved, typed)) return;
  fields.forEach((field, index) => (field.value = typed[index]));
  form.elements.seen.value = seen;
  form.querySelector("[data-restored]").hidden = false;
  const announce = () => form.dispatchEvent(new Event("input", { bubbles: true }));
  addEventListener("load", announce);
}

restore();
note();
form.addEventListener("input", note);
addEventListener("submit", (event) => {
  if (event.target !== form || event.defaultPrevented) return;
  leaving = true;
  form.elements.csrfmiddlewaretoken.value = window.csrfToken();
  sessionStorage.setItem("saving", key);
});
addEventListener("beforeunload", (event) => {
  if (changed() && !leaving) event.preventDefault();
});
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  form.requestSubmit(form.querySelector("[data-save]"));
});
form.querySelector("[data-forget]").addEventListener("click", () => {
  sessionStorage.removeItem(key);
  leaving = true;
  location.reload();
});
