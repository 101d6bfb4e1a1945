// The menu to pick from, with today's specials first.
import { restaurantApi } from '../../page/api.js';
import { button, byId, el, fill, money, t } from '../../page/dom.js';
import { board } from '../board.js';
import { looseName } from '../dishes.js';
import { stockLabel } from '../stock.js';
import { retryingLoader } from '../today.js';
import { allDishes, onOffer, putOnOffer } from './menu-lookup.js';

/** Items beyond this number are not shown, and must be found by searching. */
const MAX_SHOWN = 300;

/** {onAdd, onCustomize, onLoad} */
let listeners;
let drawn;

/** A line's allergens are the guest's allergies, so they start empty. The kitchen takes its station from the menu. */
const lineOf = (item) => ({ menuItem: item.id, name: item.name, quantity: 1, unitPrice: item.price, modifiers: [], allergens: [] });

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
    ], () => listeners.onCustomize(lineOf(item)), 'pick', { disabled: out }),
    button('+', () => listeners.onAdd(lineOf(item)), 'quick', { disabled: out, 'aria-label': t('entry.addOne', item.name) }));
}

/** The words may come in any order, and a waiter may spell out "&". */
function matches(item, words) {
  const text = looseName(`${item.name} ${item.category ?? ''}`);
  return words.every((word) => text.includes(word) || (['and', 'y'].includes(word) && text.includes('&')));
}

function render() {
  const words = byId('search').value.split(/\s+/).map(looseName).filter(Boolean);
  const found = allDishes().filter((item) => matches(item, words));
  const categories = new Map();
  for (const item of found.slice(0, MAX_SHOWN)) {
    const category = item.category ?? t('entry.uncategorized');
    categories.set(category, [...(categories.get(category) ?? []), item]);
  }
  fill(byId('dishes'),
    [...categories].map(([name, dishes]) => [el('h2', { dir: 'auto' }, name), el('ul.dish-cards', {}, dishes.map(card))]),
    found.length > MAX_SHOWN && el('p.hint', {}, t('entry.searchForMore')),
    found.length === 0 && el('p.hint', {}, words.length ? t('entry.noMatch') : t('menu.none')));
}

function loaded(lists) {
  putOnOffer(lists);
  const signature = JSON.stringify([onOffer, board.restaurant.currency]);
  if (signature === drawn) return;
  drawn = signature;
  render();
  listeners.onLoad();
}

/** Returns a function that fetches the menu again. */
export function offerMenu(given) {
  listeners = given;
  byId('search').addEventListener('input', render);
  byId('off-menu').addEventListener('click', () => listeners.onCustomize(lineOf({ name: '' })));
  const loads = [
    retryingLoader('/menu', (menu) => loaded({ dishes: menu.items })),
    retryingLoader('/specials?day=today', (page) =>
      loaded({ specials: page.specials.map(({ id, name, price }) => ({ id, name, price, category: t('entry.specials') })) })),
  ];
  return () => loads.forEach((load) => load());
}
