// Keys that work wherever the keyboard is on the run page, except while typing or in a dialog.

export function onKey(letter, act) {
  document.addEventListener("keydown", (event) => {
    if (event.key?.toLowerCase() !== letter || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target.closest("select, textarea, dialog, input:not([type=checkbox], [type=radio])")) return;
    event.preventDefault();
    if (!event.repeat) act();
  });
}
