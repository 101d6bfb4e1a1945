// The list of open orders, and of those that a search has found.
import { byId, el, fill, say, t } from '../../page/dom.js';
import { board } from '../board.js';
import { isMine } from './food-ready.js';
import { containedIn, twinCategory } from './menu-lookup.js';
import { forgetAllBut, isOpen, latest } from './known-orders.js';
import { cardContent } from './order-card.js';
import { failures } from './order-changes.js';
import { byRelevance, matches, search } from './order-search.js';

const MAX_FOUND = 60;

const list = byId('open-orders');
const cards = new Map();

function card(order, onAdd) {
  const known = cards.get(order.id) ?? { node: el('details.open-order') };
  cards.set(order.id, known);
  known.order = order;
  const failure = failures.get(order.id);
  const signature = JSON.stringify([order, board.today, failure, order.items.map(containedIn), order.items.map(twinCategory)]);
  if (known.signature !== signature) fill(known.node, cardContent(order, onAdd, () => showOpenOrders(onAdd)));
  known.signature = signature;
  return known.node;
}

/** An unfolded order keeps its place when it is served, so that the list does not jump and a dessert can be added. */
export function showOpenOrders(onAdd) {
  const unfolded = [...cards].filter(([, { node }]) => node.open).map(([id]) => id);
  const ids = new Set([...board.orders.keys(), ...unfolded, ...failures.keys(), ...(search.words.length ? [...board.recent.keys(), ...search.found] : [])]);
  forgetAllBut(ids);
  const known = [...ids].map((id) => latest(id) ?? cards.get(id)?.order).filter(Boolean);
  const orders = search.words.length
    ? known.filter(matches).sort(byRelevance).slice(0, MAX_FOUND)
    : known.sort((a, b) => isMine(b) - isMine(a) || Date.parse(a.placedAt) - Date.parse(b.placedAt));

  for (const [id, { node }] of cards) {
    if (orders.some((order) => order.id === id)) continue;
    node.remove();
    cards.delete(id);
  }
  orders.forEach((order, index) => {
    const node = card(order, onAdd);
    if (list.children[index] !== node) list.insertBefore(node, list.children[index] ?? null);
  });
  orders.forEach(pointOutFailure);
  say(byId('open-count'), String([...board.orders.values()].filter(isOpen).length));
  say(byId('open-empty'), hint(orders.length));
  byId('open-empty').hidden = !byId('open-empty').textContent;
}

function pointOutFailure(order) {
  const known = cards.get(order.id);
  const failure = failures.get(order.id);
  if (failure && known.failure !== failure) {
    known.node.open = true;
    known.node.querySelector('.failure')?.scrollIntoView({ block: 'center' });
  }
  known.failure = failure;
}

function hint(count) {
  if (!search.words.length) return count ? '' : t('entry.openEmpty');
  if (search.state === 'failed') return t('entry.searchFailed');
  if (count === MAX_FOUND) return t('entry.searchForMore');
  return count || search.state === 'asking' ? '' : t('entry.noOrderMatches');
}

/** Unfolds these orders, and scrolls to the first. */
export function unfold(orders) {
  const nodes = orders.map((order) => cards.get(order.id)?.node).filter(Boolean);
  for (const node of nodes) node.open = true;
  nodes[0]?.scrollIntoView();
}
