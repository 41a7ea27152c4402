// Finds a line again in a text that has been typed in since the line was numbered.

const whole = (line) => line;
const key = (line) => line.split(":")[0];

// How many lines two texts have in common at their start, and how many more at their end.
export function sharedEnds(old, lines) {
  const most = Math.min(old.length, lines.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === lines[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === lines.at(-1 - tail)) tail++;
  return [head, tail];
}

// Undefined if the line is gone, or cannot be told from others like it.
export function follow(number, old, lines) {
  const [head, tail] = sharedEnds(old, lines);
  const at = number - 1;
  if (at < head) return number;
  if (at >= old.length - tail) return number + lines.length - old.length;
  for (const read of [whole, key]) {
    const alike = (text) =>
      [...text.keys()].slice(head, text.length - tail).filter((index) => read(text[index]) === read(old[at]));
    const [were, are] = [alike(old), alike(lines)];
    if (were.length === are.length) return are[were.indexOf(at)] + 1;
  }
}
