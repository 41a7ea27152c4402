// Requests to the run's server. Unreachable means that trying again may help; Declined, that it will not.

const TIMEOUT_MS = 12_000;

export class Unreachable extends Error {
  status = 0;
}

export class Declined extends Error {
  constructor(status, { error = "", sign_in: signIn = "" }) {
    super(error);
    this.status = status;
    this.signIn = signIn;
  }
}

export async function ask(url, body) {
  const headers = { Accept: "application/json" };
  /** @type {RequestInit} */
  const options = { headers, cache: "no-store", signal: AbortSignal.timeout(TIMEOUT_MS) };
  if (body) {
    Object.assign(headers, { "Content-Type": "application/json", "X-CSRFToken": window.csrfToken() });
    Object.assign(options, { method: "POST", body: JSON.stringify(body) });
  }
  let response, answer;
  try {
    response = await fetch(url, options);
    answer = await (response.ok ? response.json() : response.json().catch(() => ({})));
  } catch (cause) {
    throw new Unreachable("no answer", { cause });
  }
  if (response.ok) return answer;
  if (response.status === 429 || response.status >= 500) {
    throw Object.assign(new Unreachable(answer.error), { status: response.status });
  }
  throw new Declined(response.status, answer);
}

export const sleep = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));
