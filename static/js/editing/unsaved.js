// Keeps what is typed through a reload or a new sign-in, and warns before it is left behind.
// Saving loads the page anew, so the caret is carried over to it.

const form = document.querySelector("form[data-keep]");
const key = `typed:${location.pathname}`;
const fields = [...form.querySelectorAll("input:not([type=hidden]), textarea, select")];
const values = () => fields.map((field) => field.value);
const words = (text) => text.trim().split(/\s+/).join(" ");
const same = (a, b) => a.every((value, index) => value.trim() === b[index]?.trim());
// After a refusal the page shows what was typed, which is not what is saved.
const saved = form.dataset.keep === "refused" ? null : values();
let leaving = false;
let sent;

const succeeded = Boolean(document.querySelector("[data-saved], main > .banner.success"));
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
  if (arrived && succeeded) sessionStorage.removeItem(arrived);
  sessionStorage.removeItem("saving");
  const [seen, typed] = JSON.parse(sessionStorage.getItem(key)) ?? [];
  if (!saved || !typed || same(saved, typed)) return;
  fields.forEach((field, index) => (field.value = typed[index]));
  form.elements.seen.value = seen;
  form.querySelector("[data-restored]").hidden = false;
  announce();
}

function announce() {
  addEventListener("load", () => form.dispatchEvent(new Event("input", { bubbles: true })));
}

function keepCaret() {
  const { selectionStart, selectionEnd, scrollTop } = /** @type {HTMLInputElement} */ (document.activeElement);
  const caret = { at: fields.indexOf(document.activeElement), selectionStart, selectionEnd, scrollTop };
  sessionStorage.setItem("caret", JSON.stringify({ ...caret, scrollY, sent, typed: values(), from: location.href }));
}

function resume() {
  const left = JSON.parse(sessionStorage.getItem("caret"));
  sessionStorage.removeItem("caret");
  if (left?.from.split("#")[0] !== document.referrer || (saved && !succeeded)) return;
  fields.forEach((field, index) => {
    // Saving tidies the spaces, and keys may have been pressed while it was under way.
    const [typed, posted] = [left.typed[index], left.sent[index]];
    const tidied = index === left.at && words(posted) === words(field.value);
    if (tidied && saved) saved[index] = posted;
    if (tidied || typed !== posted) field.value = typed;
    if (typed !== posted) announce();
  });
  const field = /** @type {HTMLInputElement} */ (fields[left.at]);
  if (!field || form.querySelector(".errorlist")) return;
  field.setSelectionRange?.(left.selectionStart, left.selectionEnd);
  field.focus({ preventScroll: true });
  field.scrollTop = left.scrollTop;
  // A refusal is told at the top of the page.
  if (succeeded) scrollTo(0, left.scrollY);
}

restore();
resume();
note();
form.addEventListener("input", note);
addEventListener("submit", (event) => {
  if (event.target !== form || event.defaultPrevented) return;
  leaving = true;
  form.elements.csrfmiddlewaretoken.value = window.csrfToken();
  sessionStorage.setItem("saving", key);
  sent = event.submitter?.hasAttribute("formaction") ? undefined : values();
});
addEventListener("pagehide", () => {
  if (sent) keepCaret();
  sent = undefined;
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
