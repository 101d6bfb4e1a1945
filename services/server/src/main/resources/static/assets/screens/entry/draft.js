// The draft is the ticket that the waiter is writing: a new order, or lines to add to an existing one. It is
// {lines, details, allergies, addTo}. A draft that release 0.1.0 stored has no allergies, and its addTo has no details.
import { button, byId, el, fill, money, say, t } from '../../page/dom.js';
import { board } from '../board.js';
import { title } from '../ticket.js';
import { allergyList, editAllergy, emptySeatWarnings } from './allergies.js';
import { DETAILS, detailsOf } from './details.js';
import { isOpen, latest } from './known-orders.js';
import { editLine } from './line-editor.js';
import { lineView } from './line-view.js';
import { changeAllergy } from './order-changes.js';
import { storage } from './storage.js';
import { queue } from './unsent.js';

const form = byId('draft-form');
const blank = () => ({ lines: [], details: {}, addTo: null });
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

let draft = storage.get('draft') ?? blank();
let drawn;

/** The allergies of the table and its seats, which the kitchen will put on each line. */
export const draftAllergies = () => (draft.addTo ? (latest(draft.addTo.id) ?? draft.addTo).allergies : draft.allergies) ?? [];

function change(changes) {
  draft = { ...draft, ...changes };
  storage.put('draft', draft);
  showDraft();
}

function start(other) {
  draft = other;
  change({});
}

/** Adds a line. If the draft already has the same line, only its quantity is raised. */
export function addLine(line) {
  const existing = draft.lines.find((other) => same({ ...other, quantity: 0 }, { ...line, quantity: 0 }));
  if (existing) replace(existing, { ...existing, quantity: Number((existing.quantity + line.quantity).toFixed(3)) });
  else change({ lines: [...draft.lines, line] });
}

/** The lines so far go to this order too, unless they are for another order or for guests with allergies of their own. */
export function addTo(order) {
  if (draft.allergies?.length || (draft.addTo && draft.addTo.id !== order.id)) {
    putAside();
    draft = blank();
  }
  const details = { table: order.table, guest: order.guest, diningOption: order.diningOption };
  change({ addTo: { id: order.id, title: title(order), details, allergies: order.allergies } });
}

/** Makes a refused ticket the draft again. A draft that was started meanwhile is put aside, and is not sent. */
export function editRefused(refused) {
  putAside();
  start(refused);
}

function putAside() {
  if (draft.lines.length || draft.allergies?.length) storage.put('aside', [...(storage.get('aside') ?? []), draft]);
}

/** Continues with a draft that was put aside, or starts a new one. */
function next() {
  const aside = storage.get('aside') ?? [];
  start(aside.pop() ?? blank());
  storage.put('aside', aside);
}

function replace(line, ...lines) {
  const index = draft.lines.findIndex((each) => same(each, line));
  if (index >= 0) change({ lines: draft.lines.flatMap((each, i) => (i === index ? lines : [each])) });
}

function row(line, index) {
  const edit = async () => replace(line, { ...line, ...(await editLine(line, draftAllergies())) });
  return el('li.line.editable', {},
    lineView(line, draftAllergies()),
    button(t('entry.change'), edit),
    button('✕', () => change({ lines: draft.lines.filter((_, i) => i !== index) }), '', { 'aria-label': t('entry.remove', line.name) }));
}

async function changeDraftAllergy(allergy) {
  if (draft.addTo) {
    const order = latest(draft.addTo.id);
    await changeAllergy(order, order.allergies?.find((each) => same(each, allergy)), draft.lines);
    return;
  }
  const allergies = await editAllergy(draft.allergies, draft.allergies?.find((each) => same(each, allergy)), draft.lines);
  if (allergies) change({ allergies });
}

export function showDraft() {
  const each = (line) => line.modifiers.reduce((sum, modifier) => sum + Number(modifier.price ?? 0), Number(line.unitPrice ?? 0));
  const total = draft.lines.reduce((sum, line) => sum + line.quantity * each(line), 0);
  if (draft.addTo && !draft.addTo.closed && latest(draft.addTo.id)?.cancelledAt) draft.addTo.closed = true;
  const closed = Boolean(draft.addTo?.closed);
  say(byId('draft-title'), draft.addTo ? t('entry.addingTo', draft.addTo.title) : t('entry.newOrder'));
  say(byId('draft-count'), String(draft.lines.reduce((sum, line) => sum + Math.ceil(line.quantity), 0)));
  say(byId('send'), board.restaurant && total ? t('entry.sendTotal', money(total, board.restaurant.currency)) : t('entry.send'));
  byId('draft-empty').hidden = draft.lines.length > 0;
  byId('send').disabled = draft.lines.length === 0 || closed;
  byId('draft-closed').hidden = !closed;
  byId('draft-details').hidden = Boolean(draft.addTo);
  const order = draft.addTo && latest(draft.addTo.id);
  const takesAllergies = !draft.addTo || Boolean(order && isOpen(order));
  byId('draft-served').hidden = takesAllergies || closed;
  for (const name of DETAILS) {
    if (form.elements[name].value.trim() !== (draft.details[name] ?? '')) form.elements[name].value = draft.details[name] ?? '';
  }

  // The board changes all the time. A button that is replaced between the press and the release would lose the tap.
  const rows = draft.lines.map(row);
  const signature = JSON.stringify([draft.lines, draftAllergies(), draft.addTo, takesAllergies, rows.map((node) => node.textContent)]);
  if (signature === drawn) return;
  drawn = signature;
  fill(byId('draft-lines'), rows);
  fill(byId('draft-allergies'), allergyList(draftAllergies(), takesAllergies && changeDraftAllergy));
  fill(byId('draft-warnings'), emptySeatWarnings(draftAllergies(), draft.lines));
}

form.addEventListener('input', () => change({ details: detailsOf(form) }));
// Only the Send button sends the order. Pressing Enter in a field must not.
form.addEventListener('submit', (event) => event.preventDefault());
byId('send').addEventListener('click', () => {
  queue(draft);
  next();
});
byId('start-over').addEventListener('click', next);
byId('as-new-order').addEventListener('click', () =>
  change({ details: draft.addTo.details ?? {}, allergies: draftAllergies(), addTo: null }));
// All tabs show one draft, so that a ticket which one tab has sent cannot be sent again from another.
storage.watch('draft', (stored) => {
  draft = stored ?? blank();
  showDraft();
});
showDraft();
