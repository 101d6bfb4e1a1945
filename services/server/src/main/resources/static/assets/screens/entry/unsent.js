// Tickets that the kitchen has not confirmed yet. Each is saved with its idempotency key before it is first sent, and
// is sent again with that key until an answer comes. So a reload or a Wi-Fi outage neither loses a ticket nor places it
// twice.
import { call, newKey } from '../../page/api.js';
import { button, byId, el, fill, t } from '../../page/dom.js';
import { notice } from '../steps.js';
import { storage } from './storage.js';

const RETRY_MS = 2000;
/** After this long the guests may have left, so the waiter must decide whether to send the ticket. */
const TOO_OLD_MS = 30 * 60 * 1000;

let sending = false;
let drawn = '';
let onEdit;

const all = () => storage.all('unsent ').sort((a, b) => a.at - b.at);
const save = (entry) => storage.put(`unsent ${entry.key}`, entry);
const drop = (entry) => storage.remove(`unsent ${entry.key}`);
const tooOld = (entry) => Date.now() - entry.at > TOO_OLD_MS;

/** A draft is {lines, details, addTo}. */
export function queue(draft, force = false) {
  save({ key: newKey(), at: Date.now(), draft, force });
  flush();
}

function request({ key, draft, force }) {
  const path = draft.addTo ? `/orders/${draft.addTo.id}/items` : '/orders';
  const body = { ...(draft.addTo ? {} : draft.details), items: draft.lines, force };
  return call('POST', path, body, { headers: { 'Idempotency-Key': key } });
}

async function flush() {
  render();
  if (sending) return;
  sending = true;
  for (const entry of all().filter((each) => !each.refused && !tooOld(each))) {
    const answer = await request(entry);
    if (answer.ok) {
      drop(entry);
      notice(t('entry.sent', answer.body.number));
    } else if ([400, 404, 409, 413, 422].includes(answer.status)) {
      save({ ...entry, refused: answer.problem, soldOut: answer.body?.detail.includes("86'd") });
    } else {
      // A sign-in in another tab changes the CSRF token, and this page gets the new one only when it is reloaded.
      save({ ...entry, trouble: answer.status === 403 ? t('unsent.reload') : answer.problem });
      // Later tickets wait, so that all are sent in order.
      break;
    }
  }
  sending = false;
  render();
}

function card(entry) {
  const act = (label, then, classes) => button(label, () => {
    drop(entry);
    then();
    flush();
  }, classes);
  const { lines, details, addTo } = entry.draft;
  const where = addTo?.title ?? (details.table && t('ticket.table', details.table));
  const state = entry.refused ?? (tooOld(entry) ? t('unsent.old') : t('unsent.trying'));
  return el('li.unsent', {},
    el('b', {}, t('unsent.title'), where && ` · ${where}`),
    el('p', { dir: 'auto' }, lines.map((line) => `${line.quantity}× ${line.name}`).join(', ')),
    el('p', {}, state, ' ', !entry.refused && entry.trouble !== t('problem.noAnswer') && entry.trouble),
    entry.refused && act(t('unsent.edit'), () => onEdit(entry.draft)),
    entry.soldOut && act(t('unsent.force'), () => queue(entry.draft, true)),
    !entry.refused && tooOld(entry) && act(t('unsent.send'), () => save({ ...entry, at: Date.now() })),
    (entry.refused || tooOld(entry)) && act(t('unsent.discard'), () => {}, 'danger'));
}

function render() {
  const state = JSON.stringify(all().map((entry) => [entry, tooOld(entry)]));
  if (state !== drawn) fill(byId('unsent'), all().map(card));
  drawn = state;
}

/** Starts sending saved tickets. `edit` is called with a refused ticket when the waiter chooses to correct it. */
export function keepSending(edit) {
  onEdit = edit;
  setInterval(flush, RETRY_MS);
  flush();
}
