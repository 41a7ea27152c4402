// Small helpers for the run page. Its wording comes from the template, in the user's language.

export const byId = (id) => document.getElementById(id);

export function make(name, properties = {}, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

export function say(key, fields = {}) {
  const pattern = byId("run-words").content.querySelector(`[data-word="${key}"]`)?.textContent.trim() ?? key;
  return pattern.replace(/\{(\w+)\}/g, (_, name) => fields[name]);
}

export const sentence = (words) => words.charAt(0).toUpperCase() + words.slice(1);

export function reading(milliseconds) {
  const seconds = Math.max(Math.floor(milliseconds / 1000), 0);
  const two = (number) => String(Math.floor(number) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${two(seconds / 60)}:${two(seconds)}`;
}

// Rewriting a live region with the same words would have them read out again.
export function setText(node, words) {
  if (node.textContent !== words) node.textContent = words;
}

export function confirmed(question, answer) {
  const dialog = byId("run-confirm");
  dialog.querySelector("p").textContent = question;
  dialog.querySelector("[value=yes]").textContent = answer;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((settle) => {
    dialog.addEventListener("close", () => settle(dialog.returnValue === "yes"), { once: true });
  });
}
