// Answers that the server has not confirmed. They outlive the page, and are sent until it has.

const TIMEOUT = 8000;
const RETRY = 1500;

// Status 0 is no answer, or one that is not ours.
export async function ask(url, body) {
  try {
    const response = await fetch(url, {
      method: body ? "POST" : "GET",
      headers: { Accept: "application/json", "X-CSRFToken": window.csrfToken() },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT),
    });
    return { status: response.status, data: await response.json() };
  } catch {
    return { status: 0, data: {} };
  }
}

export class Outbox {
  waiting = new Map();
  #sending;
  #timer;

  // `report(position, answer, reply)` hears of every try.
  constructor(url, report) {
    this.url = url;
    this.report = report;
  }

  // A key for each question, so that two windows do not overwrite each other's.
  #stored(position, use) {
    try {
      return use(localStorage, `unsaved:${this.url}${position}`);
    } catch {
      return null; // Storage is full or switched off: the answer lasts as long as the page.
    }
  }

  // Those for which the browser holds an answer.
  positions() {
    const stored = this.#stored("", (storage, start) =>
      Object.keys(storage).flatMap((key) => (key.startsWith(start) ? key.slice(start.length) : [])),
    );
    return stored ?? [];
  }

  recall(position) {
    return this.#stored(position, (storage, key) => JSON.parse(storage.getItem(key)));
  }

  forget(position, upTo = Infinity) {
    if (this.waiting.get(position)?.sequence <= upTo) this.waiting.delete(position);
    if (this.recall(position)?.sequence <= upTo) {
      this.#stored(position, (storage, key) => storage.removeItem(key));
    }
  }

  put(position, answer, delay) {
    this.waiting.set(position, answer);
    this.#stored(position, (storage, key) => storage.setItem(key, JSON.stringify(answer)));
    this.#soon(delay);
  }

  // Resolves to whether everything has been confirmed.
  flush() {
    this.#sending ??= this.#send().finally(() => (this.#sending = undefined));
    return this.#sending;
  }

  #soon(delay) {
    this.#timer =
      this.#timer ??
      setTimeout(() => {
        this.#timer = undefined;
        this.flush();
      }, delay);
  }

  async #send() {
    for (const [position, answer] of this.waiting) {
      const reply = await ask(`${this.url}answers/${position}/`, answer);
      // 400 will never be taken, and must not hold up the answers behind it. Nor must a late one,
      // which the server keeps for the instructor.
      const settled = reply.status === 200 || reply.status === 400 || reply.data.late;
      if (settled) this.forget(position, answer.sequence);
      this.report(position, answer, reply);
      if (!settled) break;
    }
    if (this.waiting.size) this.#soon(RETRY);
    return this.waiting.size === 0;
  }
}
