// What a waiter can do to an order that the kitchen has. Each function is given the order as it was on the screen, and
// sends that version as `seen`. So the kitchen refuses a change to anything that a colleague has changed meanwhile.
import { call } from '../../page/api.js';
import { ask, byId, say, t } from '../../page/dom.js';
import { send } from '../steps.js';
import { title } from '../ticket.js';
import { allergensAt, editAllergy } from './allergies.js';
import { DETAILS, detailsOf } from './details.js';
import { remember } from './known-orders.js';
import { editLine } from './line-editor.js';
import { reasonFor } from './refusals.js';

/** The last change to each order, by the order's id, if it failed: {reason, itemId, refreshed, lostAllergens}. */
export const failures = new Map();

/** `newAllergens` are those that the change gives. A waiter who is refused must not think that the kitchen has them. */
async function submit(order, method, path, body, item, newAllergens = []) {
  const answer = await send(method, `/orders/${order.id}${path}`, { ...body, seen: order.version });
  const now = answer.ok ? answer : answer.status === 409 && await call('GET', `/orders/${order.id}`);
  const lostAllergens = answer.status >= 400 && answer.status < 500 ? newAllergens : [];
  if (answer.ok) failures.delete(order.id);
  else failures.set(order.id, { reason: reasonFor(answer), itemId: item?.id, refreshed: Boolean(now?.ok), lostAllergens });
  remember(now?.body?.id ? now.body : order);
}

export async function changeLine(order, item) {
  const changes = await editLine(item, order.allergies);
  if (!changes || !Object.keys(changes).length) return;
  submit(order, 'PATCH', `/items/${item.id}`, changes, item, changes.allergens?.filter((each) => !item.allergens.includes(each)));
}

/** `unsent` are the lines that the waiter is about to add to the order. */
export async function changeAllergy(order, allergy, unsent = []) {
  const allergies = await editAllergy(order.allergies, allergy, [...order.items.filter((item) => item.status !== 'voided'), ...unsent]);
  if (!allergies) return;
  const added = allergies.flatMap(({ seat, allergens }) => allergens.filter((each) => !allergensAt(seat, order.allergies).includes(each)));
  submit(order, 'PATCH', '', { allergies }, null, added);
}

export async function changeDetails(order) {
  const form = byId('details-dialog').querySelector('form');
  for (const name of DETAILS) form.elements[name].value = order[name] ?? '';
  const before = detailsOf(form);
  if (!(await ask(byId('details-dialog')))) return;
  const changes = Object.entries(detailsOf(form)).filter(([name, value]) => value !== before[name]);
  if (changes.length) submit(order, 'PATCH', '', Object.fromEntries(changes));
}

/** Voids a line, or cancels the whole order if no line is given. */
export async function voidOrCancel(order, item) {
  const form = byId('void-dialog').querySelector('form');
  form.reset();
  say(byId('void-title'), item ? t('entry.voidTitle', item.name) : t('entry.cancelTitle', title(order)));
  say(byId('void-confirm'), item ? t('entry.void') : t('entry.cancel'));
  form.elements.quantity.closest('label').hidden = !item || item.quantity === 1;
  form.elements.quantity.max = form.elements.quantity.value = item?.quantity ?? 1;
  const fields = (await ask(byId('void-dialog')))?.fields;
  if (!fields) return;
  const reason = fields.get('reason').trim() || null;
  if (item) submit(order, 'POST', `/items/${item.id}/void`, { reason, quantity: Number(fields.get('quantity')) }, item);
  else submit(order, 'POST', '/cancel', { reason });
}

const idsOf = (items) => items.map((item) => item.id);

export const fire = (order, course, items) => submit(order, 'POST', '/fire', { course, itemIds: idsOf(items) });
export const serve = (order, items) => submit(order, 'POST', '/serve', { itemIds: idsOf(items) });
export const rush = (order) => submit(order, 'POST', '/rush', {});
