// Choosing a trainee shows their present terms, except where something has been typed already.

const form = document.getElementById("terms");
const present = JSON.parse(document.getElementById("present-terms").textContent);

form.elements.trainee.addEventListener("change", ({ target }) => {
  for (const [name, value] of Object.entries(present[target.value] ?? present[""])) {
    const [input, shown] = [form.elements[name], form.elements[`initial-${name}`]];
    // The page itself writes a moment with a space and with seconds.
    if (input.value === shown.value.replace(" ", "T").slice(0, 16)) input.value = value;
    shown.value = value;
  }
});
