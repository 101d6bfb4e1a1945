// All day: how much of each dish is still to be cooked. The foot of the screen has the totals, and a panel has the rest.
import { byId, el, fill, t } from '../page/dom.js';
import { allergenNames } from './changes.js';
import { dishName, groupBy, looseName, modifierKey, modifierNames, totalQuantity } from './dishes.js';

const panel = byId('all-day-dialog');
let dishes = [];

const largestFirst = (a, b) => totalQuantity(b) - totalQuantity(a) || dishName(a[0]).localeCompare(dishName(b[0]));
const counted = (items, ...label) => [el('b', {}, String(totalQuantity(items))), ' ', ...label];
const nameOf = (items) => dishName(items.findLast((item) => item.menuItem) ?? items[0]);

/** A line with no dish id is counted with the dish of that name, unless two dishes have the name. */
function byDish(items) {
  const idsByName = new Map(groupBy(items.filter((item) => item.menuItem), (item) => looseName(dishName(item)))
    .map((same) => [looseName(dishName(same[0])), [...new Set(same.map((item) => item.menuItem))]]));
  return groupBy(items, (item) => {
    const ids = item.menuItem ? [item.menuItem] : idsByName.get(looseName(item.name));
    return ids?.length === 1 ? `id ${ids[0]}` : `name ${looseName(item.name)}`;
  });
}

function variant(items) {
  const [item] = items;
  const wishes = [...modifierNames(item), item.note].filter(Boolean).join(', ');
  return el('li', { dir: 'auto' }, counted(items, wishes || (item.allergens.length === 0 && t('station.plain')), ' ',
    item.allergens.length > 0 && el('span.allergy', {}, t('line.allergy', allergenNames(item.allergens)))));
}

function dish(items) {
  const variants = groupBy(items, (item) => JSON.stringify([modifierKey(item), item.note, allergenNames(item.allergens)]));
  const special = items.some((item) => item.modifiers.length > 0 || item.note || item.allergens.length > 0);
  return el('li', {}, el('h3', { dir: 'auto' }, counted(items, nameOf(items))), special && el('ul', {}, variants.sort(largestFirst).map(variant)));
}

const fillPanel = () => fill(byId('all-day-dishes'), dishes.map(dish), dishes.length === 0 && el('li', {}, t('station.empty')));

export function showAllDay(items) {
  dishes = byDish(items).sort(largestFirst);
  fill(byId('all-day'), dishes.map((same) => el('li', { dir: 'auto' }, counted(same, nameOf(same)))));
  if (panel.open) fillPanel();
}

function openPanel() {
  fillPanel();
  panel.showModal();
}

byId('open-all-day').addEventListener('click', openPanel);
document.addEventListener('keydown', (event) => {
  if (event.key.toLowerCase() !== 'a' || event.repeat || event.ctrlKey || event.metaKey || event.target.closest('select')) return;
  if (panel.open) panel.close();
  else if (!document.querySelector('dialog[open]')) openPanel();
});
