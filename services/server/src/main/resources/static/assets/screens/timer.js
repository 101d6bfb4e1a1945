// A ticket's timer. It is given as {since, slowAt, lateAt}, in milliseconds by the server's clock.
import { el, say, t } from '../page/dom.js';
import { board, now } from './board.js';
import { stationOf, timersOf } from './stations.js';

const timerFrom = (since, { warnAfterSeconds, lateAfterSeconds }) =>
  ({ since, slowAt: since + warnAfterSeconds * 1000, lateAt: since + lateAfterSeconds * 1000 });

/** The timer of lines that are to be cooked, or null if there are none. Each counts from when it was fired. */
export function cookingTimer(order, items) {
  const timers = items.map((item) => timerFrom(Date.parse(item.queuedAt ?? order.placedAt), timersOf(stationOf(item))));
  const first = (field) => Math.min(...timers.map((timer) => timer[field]));
  return timers.length > 0 ? { since: first('since'), slowAt: first('slowAt'), lateAt: first('lateAt') } : null;
}

/** The timer of food that has been waiting at the pass since this time. */
export const waitingTimer = (since) => timerFrom(since, board.restaurant);

export function timerNode({ since, slowAt, lateAt }) {
  return el('span.timer', { 'data-since': since, 'data-slow-at': slowAt, 'data-late-at': lateAt });
}

export function tick() {
  const time = now();
  for (const timer of document.querySelectorAll('[data-since]')) {
    const { since, slowAt, lateAt } = timer.dataset;
    const age = time >= lateAt ? 'late' : time >= slowAt ? 'slow' : 'fresh';
    const ticket = timer.closest('.ticket');
    if (ticket.dataset.age !== age) ticket.dataset.age = age;
    say(timer, t(`timer.${age}`, formatDuration(Math.max(0, Math.floor((time - since) / 1000)))));
  }
}
setInterval(tick, 500);

function formatDuration(seconds) {
  const two = (n) => String(n % 60).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (hours >= 24) return `${Math.floor(hours / 24)}d`;
  return hours > 0 ? `${hours}h${two(minutes)}` : `${minutes}:${two(seconds)}`;
}
