// Answers that this browser still held when their attempt ended go to the instructor as late ones.

import { Outbox } from "./outbox.js";

for (const { dataset } of document.querySelectorAll("[data-attempt]")) {
  const outbox = new Outbox(dataset.attempt, (position, answer, { data }) => {
    const emptied = !outbox.waiting.size && !outbox.positions().length;
    if (data.late && emptied && window.location.pathname === outbox.url) window.location.reload();
  });
  for (const position of outbox.positions()) outbox.put(position, outbox.recall(position), 0);
}
