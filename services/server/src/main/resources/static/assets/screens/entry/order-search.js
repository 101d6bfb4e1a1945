// Finds today's orders by table, number, guest or waiter. The kitchen is asked, because served orders leave the board.
import { call } from '../../page/api.js';
import { byId, t } from '../../page/dom.js';
import { looseName } from '../dishes.js';
import { isOpen, remember } from './known-orders.js';

const PAUSE_MS = 200;
const MAX_PAGES = 10;

const input = byId('find-order');
let timer;

/** `state` is asking, answered or failed. `found` has the ids of the orders in the kitchen's answer. */
export const search = { words: [], state: 'answered', found: [] };

const textsOf = (order) => [String(order.number), order.table, order.guest, order.placedBy, order.reference].filter(Boolean).map(looseName);

export const matches = (order) => search.words.every((word) => textsOf(order).some((text) => text.includes(word)));

/** For "7", table 7 comes before order 7, and both before table 17. For "#7", order 7 is first. Then come open orders, and the newest. */
export function byRelevance(a, b) {
  const wanted = search.words.join('');
  const numberWeight = input.value.trim().startsWith('#') ? 3 : 1;
  const rank = (order) => 2 * (looseName(order.table ?? '') === wanted) + numberWeight * (String(order.number) === wanted);
  return rank(b) - rank(a) || isOpen(b) - isOpen(a) || Date.parse(b.placedAt) - Date.parse(a.placedAt);
}

async function askKitchen(words) {
  const orders = [];
  let answer;
  for (let page = 0; page < MAX_PAGES && (page === 0 || answer.body?.next); page++) {
    const query = new URLSearchParams({ q: words.join(' '), ...(answer && { cursor: answer.body.next }) });
    answer = await call('GET', `/orders/today?${query}`);
    if (search.words !== words) return;
    orders.push(...(answer.body?.orders ?? []));
  }
  Object.assign(search, { state: answer.ok ? 'answered' : 'failed', found: orders.map((order) => order.id) });
  remember(...orders);
}

export function offerSearch(onChange) {
  input.addEventListener('input', () => {
    // The list says "Table 4", so a waiter may type that, but an order's table is only "4".
    const typed = input.value.split(/[\s#·]+/).map(looseName).filter(Boolean);
    const words = typed.filter((word) => typed.length === 1 || word !== looseName(t('field.table')));
    Object.assign(search, { words, state: words.length ? 'asking' : 'answered', found: words.length ? search.found : [] });
    clearTimeout(timer);
    if (words.length) timer = setTimeout(() => askKitchen(words), PAUSE_MS);
    onChange();
  });
}
