// The menu page.
import { allergenId, allergenName, knownAllergens } from '../page/allergens.js';
import { call, newKey, restaurantApi } from '../page/api.js';
import { button, byId, el, fill, money, t } from '../page/dom.js';
import { deleteButton, findStation, listOf, load, onSubmit, report, showRows } from './forms.js';

const UPLOAD_SECONDS = 180;
const { elements } = byId('item');
const pathOf = (item) => `/menu/${encodeURIComponent(item.id)}`;

let restaurant;
let editing;

function stationOf({ station }) {
  if (!station) return restaurant.stations[0];
  return findStation(restaurant, station) ?? t('menu.stationGone', restaurant.stations[0], station);
}

function row(item) {
  const cell = (label, text, classes = '') => el(`td.${classes}`, { 'data-label': text && t(label), dir: 'auto' }, text);
  return el('tr', {},
    el('td', {},
      item.photo && el('img.thumbnail', { src: `${restaurantApi}${pathOf(item)}/photo?v=${item.photo}`, alt: '', width: 48, height: 48, loading: 'lazy' }),
      el('b', { dir: 'auto' }, item.name), ' ',
      item.left != null && el('span.badge.warn', {}, item.left === 0 ? t('stock.out') : t('stock.left', item.left))),
    cell('menu.category', item.category),
    cell('price', item.price && money(item.price, restaurant.currency), 'number'),
    cell('menu.station', stationOf(item)),
    cell('menu.allergens', [...new Set(item.allergens.map(allergenName))].join(', ') || null),
    el('td.number', {}, button(t('edit'), () => edit(item), 'quiet'), deleteButton(item.name, pathOf(item), show)));
}

const plain = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Hides the rows that lack one of the words searched for. */
function showMatches() {
  const words = plain(byId('search').value).split(/\s+/);
  const rows = [...byId('rows').rows];
  for (const each of rows) {
    const text = plain([...each.cells].slice(0, -1).map((cell) => cell.textContent).join(' '));
    each.hidden = !words.every((word) => text.includes(word));
  }
  byId('no-match').hidden = rows.length === 0 || rows.some((each) => !each.hidden);
}

async function show() {
  restaurant = await load('');
  const items = restaurant && (await load('/menu'))?.items;
  if (!items) return;
  showRows(items.map(row));
  showMatches();
  fill(byId('categories'), [...new Set(items.map((item) => item.category))].filter(Boolean).map((value) => el('option', { value })));
}

function modifierRow({ name, price } = {}) {
  return el('div.modifier', {},
    el('input', { name: 'modifier', value: name, maxlength: 200, placeholder: t('menu.modifier'), 'aria-label': t('menu.modifier') }),
    el('input', { name: 'modifierPrice', value: price, type: 'number', step: 'any', placeholder: t('price'), 'aria-label': t('price') }));
}

/** Ticks the known allergens, however they were spelt, and leaves the others as text. */
function showAllergens(allergens) {
  const ids = allergens.map(allergenId);
  fill(byId('allergens'), knownAllergens.map(({ id, name }) =>
    el('label.check', {}, el('input', { type: 'checkbox', name: 'allergen', value: id, checked: ids.includes(id) }), name)));
  elements.allergens.value = allergens.filter((text) => !knownAllergens.some(({ id }) => id === allergenId(text))).join(', ');
}

function edit(item) {
  editing = item;
  byId('item').reset();
  const stations = [...new Set([...restaurant.stations, item.station].filter(Boolean))];
  fill(elements.station, el('option', { value: '' }, t('menu.defaultStation', stations[0])), stations.map((value) => el('option', { value }, value)));
  for (const name of ['name', 'category', 'price', 'station', 'left']) elements[name].value = item[name] ?? '';
  showAllergens(item.allergens);
  elements.removePhoto.parentElement.hidden = !item.photo;
  fill(byId('modifiers'), item.modifiers.map(modifierRow));
  report({ ok: true }, 'editor-outcome', '');
  byId('editor').showModal();
}

onSubmit('item', async (fields) => {
  const path = pathOf(editing);
  const prices = fields.getAll('modifierPrice');
  const left = fields.get('left') === '' ? null : Number(fields.get('left'));
  let answer = await call('PUT', path, {
    name: fields.get('name'),
    category: fields.get('category'),
    price: fields.get('price') || null,
    station: fields.get('station'),
    allergens: [...new Set([...fields.getAll('allergen'), ...listOf(fields.get('allergens'), /[,;，、]/).map(allergenId)])],
    modifiers: fields.getAll('modifier').map((name, i) => ({ name: name.trim(), price: prices[i] || null })).filter(({ name }) => name),
  });
  // Orders lower the count while this form is open, so it is sent only if it was touched.
  if (answer.ok && left !== editing.left) answer = await call('POST', `${path}/stock`, { left });
  if (answer.ok && fields.get('photo').size) answer = await call('PUT', `${path}/photo`, fields.get('photo'), { seconds: UPLOAD_SECONDS });
  else if (answer.ok && fields.has('removePhoto')) answer = await call('DELETE', `${path}/photo`);
  if (report(answer, answer.ok ? 'outcome' : 'editor-outcome')) byId('editor').close();
  await show();
});

await show();
byId('search').addEventListener('input', showMatches);
byId('add').addEventListener('click', () => edit({ id: newKey(), modifiers: [], allergens: [], left: null }));
byId('add-modifier').addEventListener('click', () => byId('modifiers').appendChild(modifierRow()).firstChild.focus());
