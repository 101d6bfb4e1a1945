import { csrfHeaders } from "/assets/csrf.js";

const $ = (id) => document.getElementById(id);
const form = $("upload");
const text = form.dataset;
const language = document.documentElement.lang;

// The file and options of the last preview, so that exactly these are stored. Its idempotency key ensures that a second
// tap on the button does not store the file twice.
let previewed = null;

function query(file) {
  const options = new URLSearchParams({ name: file.name });
  for (const [name, value] of new FormData(form)) {
    if (!value.trim()) continue;
    if (name.startsWith("map.")) options.append("map", `${name.slice(4)}=${value}`);
    else options.append(name, value);
  }
  return options;
}

function showProgress(words, fraction) {
  $("stage").textContent = words;
  if (fraction === undefined) $("progress").removeAttribute("value");
  else $("progress").value = fraction;
}

/** Uploads the file with XMLHttpRequest, because fetch does not report the progress of an upload. */
function upload(file, options, headers = {}) {
  if (file.size > text.megabytes * 2 ** 20) throw new Error(text.tooLarge);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", `${text.api}/imports?${options}`);
    request.responseType = "json";
    const all = { "Content-Type": "application/octet-stream", ...csrfHeaders(), ...headers };
    for (const [name, value] of Object.entries(all)) request.setRequestHeader(name, value);
    request.upload.onprogress = (event) => showProgress(text.sending, event.loaded / event.total);
    request.upload.onload = () => showProgress(text.reading);
    request.onerror = () => reject(new Error(text.lost));
    request.onload = () =>
      request.status < 300 && request.response ? resolve(request.response) : reject(new Error(request.response?.detail ?? text.lost));
    request.send(file);
  });
}

async function whileBusy(job) {
  const controls = [...form.elements, $("store")];
  $("problem").hidden = true;
  $("busy").hidden = false;
  controls.forEach((control) => (control.disabled = true));
  try {
    await job();
  } catch (error) {
    $("problem").textContent = error.message;
    $("problem").hidden = false;
    $("options").open ||= error.message.includes("--");
  } finally {
    $("busy").hidden = true;
    controls.forEach((control) => (control.disabled = false));
  }
}

function fillList(id, lines) {
  $(id).replaceChildren();
  for (const textContent of lines) $(id).append(Object.assign(document.createElement("li"), { textContent }));
}

function showPreview(answer) {
  $("orders").textContent = answer.orders.toLocaleString(language);
  $("items").textContent = answer.items.toLocaleString(language);
  $("revenue").textContent = new Intl.NumberFormat(language, { style: "currency", currency: answer.currency }).format(answer.revenue);
  $("days").textContent = `${answer.from} – ${answer.to}`;
  fillList("reading", answer.reading);
  fillList("columns", Object.entries(answer.columns).map(([field, column]) => `${field}: ${column}`));
  const rows = new Map(answer.skipped.map(({ reason }) => [reason, []]));
  for (const { row, reason } of answer.skipped) rows.get(reason).push(row);
  fillList("skipped", [...rows].map(([reason, numbers]) => `${numbers.join(", ")}: ${reason}`));
  $("left-out").hidden = rows.size === 0;
  $("preview").hidden = false;
  $("preview").scrollIntoView();
}

/**
 * Shows how much of the import has reached the ledger. The kitchen has stored it already, so it is no error if the
 * ledger is unavailable or makes no progress: the page just stops waiting.
 */
async function waitForLedger({ id, orders, refunds }) {
  for (let recorded = 0, idlePolls = 0; recorded < orders + refunds && idlePolls < 50; idlePolls++) {
    showProgress(text.recording, recorded / (orders + refunds));
    await new Promise((resume) => setTimeout(resume, 300));
    const answer = await fetch(`${text.api}/history/imports/${id}`).catch(() => null);
    if (!answer?.ok) return;
    const now = (await answer.json()).recorded;
    if (now > recorded) [recorded, idlePolls] = [now, 0];
  }
}

form.addEventListener("input", () => ($("preview").hidden = true));
$("file").addEventListener("change", () => form.requestSubmit());

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const [file] = $("file").files;
  previewed = { file, options: query(file), key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
  $("preview").hidden = true;
  whileBusy(async () => showPreview(await upload(file, `${previewed.options}&dryRun=true`)));
});

$("store").addEventListener("click", () =>
  whileBusy(async () => {
    form.scrollIntoView();
    await waitForLedger(await upload(previewed.file, previewed.options, { "Idempotency-Key": previewed.key }));
    location.assign("?done=imported");
  }),
);
