// What every page needs: the CSRF token for htmx, visible failures, and confirmations.
"use strict";

// The cookie comes first: signing in again in another tab replaces the token.
window.csrfToken = () =>
  document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? document.body.dataset.csrf;

document.addEventListener("htmx:configRequest", ({ detail }) => {
  detail.headers["X-CSRFToken"] = window.csrfToken();
  if (detail.formData.has("csrfmiddlewaretoken")) {
    detail.formData.set("csrfmiddlewaretoken", window.csrfToken());
  }
});

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  const banner = document.getElementById("request-error");
  if (detail.successful || detail.xhr.status === 401) {
    banner.hidden = true;
  } else if (detail.xhr.readyState === XMLHttpRequest.DONE && !detail.elt.closest("[data-quiet]")) {
    let reason;
    try {
      reason = JSON.parse(detail.xhr.responseText).error;
    } catch {
      // No answer, or not one of ours: the general text will do.
    }
    banner.textContent = reason ?? banner.dataset.failed;
    banner.hidden = false;
  }
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-print]")) window.print();
  if (event.target.id === "request-error") event.target.hidden = true;
});
