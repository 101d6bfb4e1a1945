import { csrfHeaders } from "/assets/office.js";

const $ = (id) => document.getElementById(id);
const form = $("upload");
const text = form.dataset;
const language = document.documentElement.lang;

// What the preview showed is what gets stored, and a second tap on the button stores it once.
let checked = null;

function query(file) {
  const options = new URLSearchParams({ name: file.name });
  for (const [name, value] of new FormData(form)) {
    if (!value.trim()) continue;
    if (name.startsWith("map.")) options.append("map", `${name.slice(4)}=${value}`);
    else options.append(name, value);
  }
  return options;
}

function stage(words, fraction) {
  $("stage").textContent = words;
  if (fraction === undefined) $("progress").removeAttribute("value");
  else $("progress").value = fraction;
}

/** XMLHttpRequest, because fetch reports no progress of an upload. */
function send(file, options, headers = {}) {
  if (file.size > text.megabytes * 2 ** 20) throw new Error(text.tooLarge);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", `${text.api}/imports?${options}`);
    request.responseType = "json";
    const all = { "Content-Type": "application/octet-stream", ...csrfHeaders(), ...headers };
    for (const [name, value] of Object.entries(all)) request.setRequestHeader(name, value);
    request.upload.onprogress = (event) => stage(text.sending, event.loaded / event.total);
    request.upload.onload = () => stage(text.reading);
    request.onerror = () => reject(new Error(text.lost));
    request.onload = () =>
      request.status < 300 && request.response ? resolve(request.response) : reject(new Error(request.response?.detail ?? text.lost));
    request.send(file);
  });
}

async function working(job) {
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

function list(id, lines) {
  $(id).replaceChildren();
  for (const textContent of lines) $(id).append(Object.assign(document.createElement("li"), { textContent }));
}

function preview(answer) {
  $("orders").textContent = answer.orders.toLocaleString(language);
  $("items").textContent = answer.items.toLocaleString(language);
  $("revenue").textContent = new Intl.NumberFormat(language, { style: "currency", currency: answer.currency }).format(answer.revenue);
  $("days").textContent = `${answer.from} – ${answer.to}`;
  list("reading", answer.reading);
  list("columns", Object.entries(answer.columns).map(([field, column]) => `${field}: ${column}`));
  const rows = new Map(answer.skipped.map(({ reason }) => [reason, []]));
  for (const { row, reason } of answer.skipped) rows.get(reason).push(row);
  list("skipped", [...rows].map(([reason, numbers]) => `${numbers.join(", ")}: ${reason}`));
  $("left-out").hidden = rows.size === 0;
  $("preview").hidden = false;
  $("preview").scrollIntoView();
}

/** The import is safe by now, so a ledger that is away or silent only ends the wait. */
async function followToLedger({ id, orders, refunds }) {
  for (let recorded = 0, silent = 0; recorded < orders + refunds && silent < 50; silent++) {
    stage(text.recording, recorded / (orders + refunds));
    await new Promise((resume) => setTimeout(resume, 300));
    const answer = await fetch(`${text.api}/history/imports/${id}`).catch(() => null);
    if (!answer?.ok) return;
    const now = (await answer.json()).recorded;
    if (now > recorded) [recorded, silent] = [now, 0];
  }
}

form.addEventListener("input", () => ($("preview").hidden = true));
$("file").addEventListener("change", () => form.requestSubmit());

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const [file] = $("file").files;
  checked = { file, options: query(file), key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
  $("preview").hidden = true;
  working(async () => preview(await send(file, `${checked.options}&dryRun=true`)));
});

$("store").addEventListener("click", () =>
  working(async () => {
    form.scrollIntoView();
    await followToLedger(await send(checked.file, checked.options, { "Idempotency-Key": checked.key }));
    location.assign("?done=imported");
  }),
);
