// The draft is the ticket that the waiter is writing: a new order, or lines to add to an existing one.
import { button, byId, el, fill, money, say, t } from '../../page/dom.js';
import { board } from '../board.js';
import { lineBody, title } from '../ticket.js';
import { editLine } from './line-editor.js';
import { menuItemNamed } from './menu.js';
import { storage } from './storage.js';
import { queue } from './unsent.js';

const form = byId('draft-form');
const blank = () => ({ lines: [], details: {}, addTo: null });

let draft = storage.get('draft') ?? blank();

export const DETAILS = ['table', 'guest', 'diningOption', 'note'];
export const detailsOf = (fields) => Object.fromEntries(DETAILS.map((name) => [name, fields.get(name).trim() || null]));

function change(changes) {
  draft = { ...draft, ...changes };
  storage.put('draft', draft);
  showDraft();
}

/** Adds a line. If the draft already has the same line, only its quantity is raised. */
export function addLine(line) {
  const alike = (other) => JSON.stringify({ ...other, quantity: 0 }) === JSON.stringify({ ...line, quantity: 0 });
  const existing = draft.lines.find(alike);
  if (existing) replace(existing, { ...existing, quantity: Number((existing.quantity + line.quantity).toFixed(3)) });
  else change({ lines: [...draft.lines, line] });
}

export function addTo(order) {
  change({ addTo: { id: order.id, title: title(order) } });
}

/** Makes a refused ticket the draft again. A draft that was started meanwhile is put aside, and is not sent. */
export function editRefused(refused) {
  if (draft.lines.length) storage.put('aside', [...(storage.get('aside') ?? []), draft]);
  change(refused);
}

/** Continues with a draft that was put aside, or starts a new one. */
function next() {
  const aside = storage.get('aside') ?? [];
  change(aside.pop() ?? blank());
  storage.put('aside', aside);
}

function replace(line, ...lines) {
  change({ lines: draft.lines.flatMap((each) => (each === line ? lines : [each])) });
}

function row(line) {
  const clash = line.allergens.filter((name) => menuItemNamed(line.name)?.allergens.some((has) => has.toLowerCase() === name.toLowerCase()));
  return el('li.line.editable', {},
    el('div', {}, lineBody({ ...line, status: line.hold ? 'held' : 'queued' }),
      clash.length > 0 && el('span.allergy', {}, t('entry.contains', clash.join(', ')))),
    button(t('entry.change'), async () => replace(line, (await editLine(line, menuItemNamed(line.name))) ?? line)),
    button('✕', () => replace(line), '', { 'aria-label': t('entry.remove', line.name) }));
}

export function showDraft() {
  const each = (line) => line.modifiers.reduce((sum, modifier) => sum + Number(modifier.price ?? 0), Number(line.unitPrice ?? 0));
  const total = draft.lines.reduce((sum, line) => sum + line.quantity * each(line), 0);
  say(byId('draft-title'), draft.addTo ? t('entry.addingTo', draft.addTo.title) : t('entry.newOrder'));
  say(byId('draft-count'), String(draft.lines.reduce((sum, line) => sum + Math.ceil(line.quantity), 0)));
  say(byId('send'), board.restaurant && total ? t('entry.sendTotal', money(total, board.restaurant.currency)) : t('entry.send'));
  fill(byId('draft-lines'), draft.lines.map(row));
  byId('draft-empty').hidden = draft.lines.length > 0;
  byId('send').disabled = draft.lines.length === 0;
  byId('draft-details').hidden = Boolean(draft.addTo);
  for (const name of DETAILS) {
    if (form.elements[name].value.trim() !== (draft.details[name] ?? '')) form.elements[name].value = draft.details[name] ?? '';
  }
}

form.addEventListener('input', () => change({ details: detailsOf(new FormData(form)) }));
// Only the Send button sends the order. Pressing Enter in a field must not.
form.addEventListener('submit', (event) => event.preventDefault());
byId('send').addEventListener('click', () => {
  queue(draft);
  next();
});
byId('start-over').addEventListener('click', next);
showDraft();
