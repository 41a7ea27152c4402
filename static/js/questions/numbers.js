// Reads a typed number as training/exchange/numbers.py does. A test holds the two together.

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([ .,'])\d{3}(?:\2\d{3})*)((?!\2)[.,]\d*)?$/;

function parse(typed) {
  const text = typed.replaceAll("\u2212", "-").trim().split(/\s+/).join(" ");
  if (text.length > 60) return null;
  let plain = text.replaceAll(",", ".");
  const grouped = !NUMBER.test(plain) && GROUPED.exec(text);
  if (grouped) plain = grouped[1].replaceAll(grouped[2], "") + (grouped[3] ?? "").replace(",", ".");
  return NUMBER.test(plain) ? Number(plain) : null;
}

// In the answer's own unit, or null. `units` holds pairs of a unit and how many of it make one.
export function quantity(typed, units) {
  const text = typed.trim();
  for (const [unit, factor] of units) {
    const number = text.endsWith(unit) ? parse(text.slice(0, text.length - unit.length)) : null;
    if (number !== null) return number / factor;
  }
  return parse(text);
}

// The word after a readable number, or nothing.
function unitOf(typed) {
  const [, number, unit] = /^(.*?\d[.,]?)\s*([\p{L}%°][^\d]*)$/u.exec(typed.trim()) ?? [];
  return unit && parse(number) !== null ? unit : "";
}

export function showReading(question) {
  const line = question.querySelector("[data-units]");
  const typed = question.querySelector("input").value;
  const { units, read, unread, wrongUnit, thousands } = line.dataset;
  const [pairs, language] = [JSON.parse(units), document.documentElement.lang];
  const value = quantity(typed, pairs);
  const number = value?.toLocaleString(language, { useGrouping: false, maximumSignificantDigits: 15 });
  const own = pairs.find(([, factor]) => Number(factor) === 1)?.[0];
  const doubtful = /^\s*[+-]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.test(typed);
  const said = `${read} ${number}${own ? ` ${own}` : ""}.${doubtful ? ` ${thousands}` : ""}`;
  const unit = unitOf(typed);
  const objection = unit ? `“${unit}”: ${wrongUnit}` : unread;
  line.textContent = typed.trim() && (value === null ? objection : said);
  line.classList.toggle("question-doubt", value === null || doubtful);
}
