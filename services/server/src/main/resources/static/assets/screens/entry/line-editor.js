// The dialog in which a line is created or changed.
import { ask, byId, el, fill, money, say, t } from '../../page/dom.js';
import { board } from '../board.js';

const COMMON_ALLERGENS = ['gluten', 'milk', 'egg', 'peanuts', 'treeNuts', 'soy', 'fish', 'shellfish', 'sesame'];

const dialog = byId('line-dialog');
const form = dialog.querySelector('form');
const same = (a, b) => a.toLowerCase() === b.toLowerCase();
const distinct = (list, name) => list.filter((each, i) => list.findIndex((other) => same(name(other), name(each))) === i);

function choice(name, index, label, checked) {
  return el('label.chip', {}, el('input', { type: 'checkbox', name, value: String(index), checked }), el('span', { dir: 'auto' }, label));
}

/**
 * Opens the dialog. Resolves to the edited line, or to null if the dialog was dismissed.
 *
 * @param line the line to start from. A line without a name is a dish that is not on the menu.
 * @param menuItem the line's menu item, if it has one
 * @param sent whether the kitchen already has the line, so that only its quantity, modifiers and note can change
 */
export async function editLine(line, menuItem, sent = false) {
  const contains = menuItem?.allergens ?? [];
  const modifiers = distinct([...line.modifiers, ...(menuItem?.modifiers ?? [])], (modifier) => modifier.name);
  const allergens = distinct([...line.allergens, ...COMMON_ALLERGENS.map((key) => t(`allergen.${key}`)), ...contains], String);
  form.reset();
  say(byId('line-title'), line.name || t('entry.offMenu'));
  say(byId('line-contains'), contains.length ? t('entry.contains', contains.join(', ')) : '');
  byId('line-off-menu').hidden = byId('line-off-menu').disabled = Boolean(line.name);
  byId('line-unsent').hidden = sent;
  byId('line-modifiers').parentElement.hidden = modifiers.length === 0;
  fill(byId('line-modifiers'), modifiers.map((modifier, i) =>
    choice('modifier', i, modifier.name + (Number(modifier.price) ? ` ${money(modifier.price, board.restaurant.currency)}` : ''), i < line.modifiers.length)));
  fill(byId('line-allergens'), allergens.map((name, i) => choice('allergen', i, name, i < line.allergens.length)));
  for (const name of ['quantity', 'note', 'seat', 'course']) form.elements[name].value = line[name] ?? '';
  form.elements.hold.checked = Boolean(line.hold);

  const fields = (await ask(dialog))?.fields;
  if (!fields) return null;
  const number = (name) => (fields.get(name) ? Number(fields.get(name)) : null);
  return {
    ...line,
    name: line.name || fields.get('dish').trim(),
    unitPrice: line.name ? line.unitPrice : fields.get('price') || null,
    quantity: number('quantity'),
    modifiers: fields.getAll('modifier').map((i) => modifiers[i]),
    allergens: [...fields.getAll('allergen').map((i) => allergens[i]), fields.get('otherAllergen').trim()].filter(Boolean),
    note: fields.get('note').trim() || null,
    seat: number('seat'),
    course: number('course'),
    hold: fields.has('hold'),
  };
}

for (const stepper of dialog.querySelectorAll('[data-by]')) {
  stepper.addEventListener('click', () => {
    const next = Number(form.elements.quantity.value) + Number(stepper.dataset.by);
    if (next > 0) form.elements.quantity.value = Number(next.toFixed(3));
  });
}
