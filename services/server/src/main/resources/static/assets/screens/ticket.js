// How a ticket and its lines look, on every screen and on paper.
import { byId, el, fill, say, t } from '../page/dom.js';
import { board, now } from './board.js';

const tag = (kind, text) => el(`span.tag.${kind}`, {}, text);

export const earliest = (items, field) => Math.min(...items.map((item) => Date.parse(item[field])));

export const fromEarlierDay = (order) => order.businessDay < board.today;

/** A string that changes whenever the ticket's content does, and so tells when the ticket must be drawn again. */
export function signature(order, ...more) {
  return JSON.stringify([order, fromEarlierDay(order), board.flagged.includes(order.id), ...more]);
}

export function title(order) {
  return [`#${order.number}`, order.table && t('ticket.table', order.table)].filter(Boolean).join(' · ');
}

/** Builds a ticket. Its timer counts from `since`, a time in milliseconds. If that is null, there is no timer. */
export function ticket(order, since, body, buttons) {
  const who = [order.guest, order.diningOption].filter(Boolean).join(' · ');
  return el(`article.ticket.${order.rush ? 'rush' : ''}`, { 'aria-label': title(order) },
    el('header', {},
      el('h2', {}, `#${order.number} `, order.table && el('span', { dir: 'auto' }, t('ticket.table', order.table))),
      since != null && el('span.timer', { 'data-since': since })),
    el('p.tags', {},
      order.rush && tag('loud', t('ticket.rush')),
      order.status === 'cancelled' && tag('loud', t('ticket.cancelled')),
      board.flagged.includes(order.id) && tag('loud', t('ticket.flagged')),
      fromEarlierDay(order) && tag('warn', t('ticket.earlier', order.businessDay)),
      who && el('span', { dir: 'auto' }, who)),
    order.note && el('p.note', { dir: 'auto' }, order.note),
    body,
    el('footer', {}, buttons));
}

/** Builds the content of a line. Its state is always shown in words, and never by colour alone. */
export function lineBody(item, showStatus = ['held', 'cooking', 'cooked', 'served', 'voided']) {
  return [
    el('span.dish', { dir: 'auto' }, el('b', {}, `${item.quantity}×`), ' ', item.name),
    item.modifiers.map((modifier) => el('span.wish', { dir: 'auto' }, modifier.name)),
    item.note && el('span.wish.note', { dir: 'auto' }, item.note),
    item.allergens.length > 0 && el('span.allergy', {}, t('line.allergy', item.allergens.join(', '))),
    el('span.tags', {},
      showStatus.includes(item.status) && tag(item.status, t(`status.${item.status}`)),
      item.alerts?.includes('changed') && tag('warn', t('line.changed')),
      item.added && tag('info', t('line.added')),
      item.recalled && tag('info', t('line.recalled')),
      item.course != null && tag('plain', t('line.course', item.course)),
      item.seat != null && tag('plain', t('line.seat', item.seat)),
      item.status === 'voided' && item.reason && tag('plain', item.reason)),
  ];
}

export const line = (item) => el(`li.line.${item.status}`, {}, lineBody(item));

/** Updates every timer by the server's clock. */
export function tick() {
  for (const timer of document.querySelectorAll('[data-since]')) {
    const seconds = Math.max(0, Math.floor((now() - timer.dataset.since) / 1000));
    const { warnAfterSeconds, lateAfterSeconds } = board.restaurant;
    const age = seconds >= lateAfterSeconds ? 'late' : seconds >= warnAfterSeconds ? 'slow' : 'fresh';
    timer.closest('.ticket').dataset.age = age;
    say(timer, t(`timer.${age}`, formatDuration(seconds)));
  }
}
setInterval(tick, 500);

function formatDuration(seconds) {
  const two = (n) => String(n % 60).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}:${two(seconds)}` : `${Math.floor(minutes / 60)}h${two(minutes)}`;
}

/** Prints an order on 80 mm paper. */
export function printTicket(order) {
  const { name, timeZone } = board.restaurant;
  const placed = new Date(order.placedAt)
    .toLocaleString(document.documentElement.lang, { timeZone, dateStyle: 'short', timeStyle: 'short' });
  fill(byId('paper'), ticket(order, null, el('ul', {}, order.items.map(line)), `${name} · ${placed} · ${order.placedBy}`));
  window.print();
}
