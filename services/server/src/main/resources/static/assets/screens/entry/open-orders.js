// The list of open orders, in which a waiter can add, change, fire or void lines.
import { ask, button, byId, el, fill, money, say, t } from '../../page/dom.js';
import { board } from '../board.js';
import { send, step } from '../steps.js';
import { lineBody, printTicket, signature, title } from '../ticket.js';
import { DETAILS, detailsOf } from './draft.js';
import { editLine } from './line-editor.js';
import { menuItemNamed } from './menu.js';

const cards = new Map();

async function changeLine(order, item) {
  const line = await editLine(item, menuItemNamed(item.name), true);
  if (!line) return;
  // Only the changed fields are sent, so that a colleague's change to another field is not overwritten.
  const touched = ['quantity', 'modifiers', 'note'].filter((name) => JSON.stringify(line[name]) !== JSON.stringify(item[name] ?? null));
  send('PATCH', `/orders/${order.id}/items/${item.id}`, Object.fromEntries(touched.map((name) => [name, line[name]])));
}

async function changeDetails(order) {
  const { elements } = byId('details-dialog').querySelector('form');
  for (const name of DETAILS) elements[name].value = order[name] ?? '';
  const answer = await ask(byId('details-dialog'));
  const touched = answer ? Object.entries(detailsOf(answer.fields)).filter(([name, value]) => value !== order[name]) : [];
  if (touched.length) send('PATCH', `/orders/${order.id}`, Object.fromEntries(touched));
}

/** Voids a line, or cancels the whole order if no line is given. */
async function voidOrCancel(order, item) {
  const form = byId('void-dialog').querySelector('form');
  form.reset();
  say(byId('void-title'), item ? t('entry.voidTitle', item.name) : t('entry.cancelTitle', title(order)));
  form.elements.quantity.closest('label').hidden = !item || item.quantity === 1;
  form.elements.quantity.max = form.elements.quantity.value = item?.quantity ?? 1;
  const fields = (await ask(byId('void-dialog')))?.fields;
  if (!fields) return;
  const reason = fields.get('reason').trim() || null;
  if (item) send('POST', `/orders/${order.id}/items/${item.id}/void`, { reason, quantity: Number(fields.get('quantity')) });
  else send('POST', `/orders/${order.id}/cancel`, { reason });
}

function body(order, onAdd) {
  const open = order.status === 'open' || order.status === 'ready';
  const held = order.items.filter((item) => item.status === 'held');
  return el('div', {},
    el('ul', {}, order.items.map((item) => el(`li.line.editable.${item.status}`, {},
      el('div', {}, lineBody(item)),
      !item.cookedAt && item.status !== 'voided' && button(t('entry.change'), () => changeLine(order, item)),
      item.status !== 'voided' && button(t('entry.void'), () => voidOrCancel(order, item), 'danger')))),
    el('div.actions', {},
      !order.cancelledAt && button(t('entry.addItems'), () => onAdd(order), 'main'),
      [...new Set(held.map((item) => item.course))].map((course) => button(
        course == null ? t('expo.fire') : t('expo.fireCourse', course),
        () => step(order, 'fire', held.filter((item) => item.course === course), { course }))),
      open && button(t('entry.details'), () => changeDetails(order)),
      open && !order.rush && button(t('expo.rush'), () => send('POST', `/orders/${order.id}/rush`, {})),
      button(t('expo.print'), () => printTicket(order)),
      open && button(t('entry.cancel'), () => voidOrCancel(order), 'danger')));
}

function card(order, onAdd) {
  const known = cards.get(order.id) ?? { node: el('details.open-order') };
  cards.set(order.id, known);
  if (known.signature !== signature(order)) {
    known.signature = signature(order);
    fill(known.node, el('summary', {},
      el('b', { dir: 'auto' }, title(order), order.guest && ` · ${order.guest}`),
      order.businessDay < board.today && el('span.tag.warn', {}, t('ticket.earlier', order.businessDay)),
      el(`span.tag.${order.status}`, {}, t(`order.${order.status}`)),
      money(order.total, order.currency)), body(order, onAdd));
  }
  return known.node;
}

/** An order that was just served keeps its place, so that the list does not jump and a dessert can still be added. */
export function showOpenOrders(onAdd) {
  const orders = [...board.orders.values(), ...board.recent.values()].sort((a, b) => Date.parse(a.placedAt) - Date.parse(b.placedAt));
  const list = byId('open-orders');
  for (const [id, { node }] of cards) {
    if (!board.orders.has(id) && !board.recent.has(id)) {
      node.remove();
      cards.delete(id);
    }
  }
  const words = byId('find-order').value.trim().toLowerCase();
  orders.forEach((order, index) => {
    const node = card(order, onAdd);
    const closed = !board.orders.has(order.id);
    node.hidden = words ? !`${title(order)} ${order.guest ?? ''}`.toLowerCase().includes(words) : closed && !node.open;
    if (list.children[index] !== node) list.insertBefore(node, list.children[index] ?? null);
  });
  say(byId('open-count'), String(board.orders.size));
  byId('open-empty').hidden = [...list.children].some((node) => !node.hidden);
}
