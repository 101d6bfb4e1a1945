const meta = (name) => document.querySelector(`meta[name="${name}"]`)?.content;

/** The header that a script must send with anything but a GET. */
export const csrfHeaders = () => ({ [meta("csrf-header")]: meta("csrf-token") });

document.addEventListener("htmx:configRequest", (event) => Object.assign(event.detail.headers, csrfHeaders()));

// A form or its button with data-confirm="A question?" asks first.
document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.querySelector(".sections [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
document.querySelector('[aria-invalid="true"]')?.focus();
