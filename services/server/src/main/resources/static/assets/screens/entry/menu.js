// The menu to pick from, with today's specials first.
import { restaurantApi } from '../../page/api.js';
import { button, byId, el, fill, money, t } from '../../page/dom.js';
import { board } from '../board.js';
import { stockLabel } from '../stock.js';
import { retryingLoader } from '../today.js';
import { editLine } from './line-editor.js';

/** Items beyond this number are not shown, and must be found by searching. */
const MAX_SHOWN = 300;

let items = [];
let specials = [];
let onPick;

const forSearch = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const menuItemNamed = (name) => items.find((item) => item.name === name);

/**
 * A line's allergens are the guest's allergies, so they start empty. The allergens in the dish are shown while the
 * waiter chooses them.
 */
const lineOf = (item) => ({ name: item.name, quantity: 1, unitPrice: item.price, station: item.station, modifiers: [], allergens: [] });

async function customize(item) {
  const line = await editLine(lineOf(item), item);
  if (line) onPick(line);
}

function card(item) {
  const out = item.left === 0;
  const photo = item.photo && `${restaurantApi}/menu/${encodeURIComponent(item.id)}/photo?v=${item.photo}`;
  return el(`li.dish-card.${out ? 'out' : ''}`, {},
    button([
      photo && el('img', { src: photo, alt: '', loading: 'lazy', width: 72, height: 72 }),
      el('span', {},
        el('span.name', { dir: 'auto' }, item.name),
        item.price != null && money(item.price, board.restaurant.currency), ' ',
        item.left != null && el('span.tag.warn', {}, stockLabel(item.left))),
    ], () => customize(item), 'pick', { disabled: out }),
    button('+', () => onPick(lineOf(item)), 'quick', { disabled: out, 'aria-label': t('entry.addOne', item.name) }));
}

function render() {
  const words = forSearch(byId('search').value.trim());
  const found = [...specials, ...items].filter((item) => forSearch(`${item.name} ${item.category ?? ''}`).includes(words));
  const categories = new Map();
  for (const item of found.slice(0, MAX_SHOWN)) {
    const category = item.category ?? t('entry.uncategorized');
    categories.set(category, [...(categories.get(category) ?? []), item]);
  }
  fill(byId('dishes'),
    [...categories].map(([name, dishes]) => [el('h2', { dir: 'auto' }, name), el('ul.dish-cards', {}, dishes.map(card))]),
    found.length > MAX_SHOWN && el('p.hint', {}, t('entry.searchForMore')),
    found.length === 0 && el('p.hint', {}, words ? t('entry.noMatch') : t('menu.none')));
}

/** Returns a function that fetches the menu again. */
export function offerMenu(pick) {
  onPick = pick;
  byId('search').addEventListener('input', render);
  byId('off-menu').addEventListener('click', () => customize({ name: '' }));
  const loads = [
    retryingLoader('/menu', (menu) => render((items = menu.items))),
    retryingLoader('/specials?day=today', (page) =>
      render((specials = page.specials.map(({ name, price }) => ({ name, price, category: t('entry.specials') }))))),
  ];
  return () => loads.forEach((load) => load());
}
