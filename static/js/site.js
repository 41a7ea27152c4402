// What every page needs: the CSRF token for htmx, visible failures, and confirmations.
"use strict";

// The cookie comes first: signing in again in another tab replaces the token.
window.csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? document.body.dataset.csrf;

document.addEventListener("htmx:configRequest", ({ detail }) => {
  detail.headers["X-CSRFToken"] = window.csrfToken();
  if (detail.formData.has("csrfmiddlewaretoken")) {
    detail.formData.set("csrfmiddlewaretoken", window.csrfToken());
  }
});

// A request that htmx gave up for a newer one has not failed, so this heeds only the real outcomes.
function showFailure({ detail }) {
  if (detail.xhr.status === 401 || detail.elt.closest("[data-quiet]")) return;
  const banner = document.getElementById("request-error");
  let reason;
  try {
    reason = JSON.parse(detail.xhr.responseText).error;
  } catch {
    // No answer, or not one of ours: the general text will do.
  }
  banner.textContent = reason ?? banner.dataset.failed;
  banner.dataset.verb = detail.requestConfig.verb;
  banner.hidden = false;
}
for (const failure of ["htmx:responseError", "htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(failure, showFailure);
}

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  const banner = document.getElementById("request-error");
  // A poll that gets through says nothing about a button that was refused.
  const mended = detail.requestConfig.verb !== "get" || banner.dataset.verb === "get";
  if (detail.successful && mended) banner.hidden = true;
});

// A poll that is never answered would hold up all those after it.
document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.verb === "get") detail.timeout = 30_000;
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

// A form marked `data-slow` may have to wait its turn, and says so until the next page is there.
{
  // Further clicks would only use up the visitor's places in the queue.
  const IMPATIENT_MS = 3000;
  let timer;
  let last = { button: null, at: -Infinity };
  const show = (shown) => (document.getElementById("request-slow").hidden = !shown);
  addEventListener("submit", (event) => {
    if (event.defaultPrevented || !("slow" in event.target.dataset)) return;
    if (event.submitter === last.button && event.timeStamp - last.at < IMPATIENT_MS) return event.preventDefault();
    last = { button: event.submitter, at: event.timeStamp };
    clearTimeout(timer);
    timer = setTimeout(show, 700, true);
  });
  addEventListener("pagehide", () => {
    clearTimeout(timer);
    last = { button: null, at: -Infinity };
    show(false);
  });
}

// A file that is far too large would be refused before the form could say so.
document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement && target.dataset.mostBytes)) return;
  const tooLarge = [...target.files].some((file) => file.size > Number(target.dataset.mostBytes));
  target.setCustomValidity(tooLarge ? target.dataset.tooLarge : "");
  target.reportValidity();
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-print]")) window.print();
  if (event.target.id === "request-error") event.target.hidden = true;
});

// A form that comes back refused opens at its first marked field, however far down that is.
{
  const error = document.querySelector("main form .errorlist");
  if (error && !document.querySelector("[autofocus]")) {
    error.closest("details")?.setAttribute("open", "");
    error.parentElement.querySelector("[aria-invalid=true]")?.focus({ preventScroll: true });
    const { top, bottom } = error.getBoundingClientRect();
    error.scrollIntoView({ block: top < 0 || bottom > innerHeight ? "center" : "nearest" });
  }
}
