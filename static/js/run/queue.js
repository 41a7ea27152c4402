// Sends requests one at a time, in the order in which they were made.

import { ask, sleep, Unreachable } from "./server.js";

const LONGEST_WAIT_MS = 4000;
// A request that the server itself chokes on must not hold up all the others for ever.
const SERVER_ERRORS = 3;

export class Queue {
  // `listener` has reachable(bool) and waiting(count).
  constructor(listener) {
    this.listener = listener;
    this.last = Promise.resolve();
    this.waiting = 0;
  }

  add(job) {
    this.listener.waiting(++this.waiting);
    const done = this.last.then(job).finally(() => this.listener.waiting(--this.waiting));
    this.last = done.catch(() => {});
    return done;
  }

  // Only for requests that do no harm when they arrive twice.
  async insist(url, body) {
    let errors = 0;
    for (let wait = 250; ; wait = Math.min(wait * 2, LONGEST_WAIT_MS)) {
      try {
        const answer = await ask(url, body);
        this.listener.reachable(true);
        return answer;
      } catch (error) {
        if (!(error instanceof Unreachable) || (error.status === 500 && ++errors >= SERVER_ERRORS)) {
          this.listener.reachable(true);
          throw error;
        }
        this.listener.reachable(false);
        await sleep(wait);
      }
    }
  }
}

// Not randomUUID, which a classroom server without HTTPS would lack.
export function newId() {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("-");
}
