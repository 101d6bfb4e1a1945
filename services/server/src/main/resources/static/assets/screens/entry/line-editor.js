// The dialog in which a line is created or changed.
import { ask, byId, el, fill, money, say, t } from '../../page/dom.js';
import { board } from '../board.js';
import { looseName } from '../dishes.js';
import { allergenNames } from '../changes.js';
import { pickAllergens } from './allergen-picker.js';
import { allergensAt, clashWarning, unseatedClashWarnings } from './allergies.js';
import { containedIn, dishOf } from './menu-lookup.js';

const dialog = byId('line-dialog');
const form = dialog.querySelector('form');
const { elements } = form;

export const isCooked = (line) => line.status === 'cooked' || line.status === 'served';

/**
 * Opens the dialog. Resolves to the fields that the waiter changed, and no others, or to null if it was dismissed.
 *
 * @param line the line to start from. It has a status if the kitchen has it, and no name if it is a new one off the menu.
 * @param allergies those of the order's seats and of its table
 */
export async function editLine(line, allergies) {
  const contains = containedIn(line);
  form.reset();
  say(byId('line-title'), line.name || t('entry.offMenu'));
  say(byId('line-contains'), contains.length ? t('entry.contains', allergenNames(contains)) : '');
  byId('line-off-menu').hidden = byId('line-off-menu').disabled = Boolean(line.name);
  byId('line-cooking').hidden = byId('line-cooking').disabled = isCooked(line);
  byId('line-cooked').hidden = !isCooked(line);
  elements.course.closest('label').hidden = isCooked(line);
  elements.hold.closest('label').hidden = Boolean(line.status);
  for (const name of ['quantity', 'note', 'seat', 'course']) elements[name].value = line[name] ?? '';
  elements.hold.checked = Boolean(line.hold);
  const readModifiers = pickModifiers(line);
  const readAllergens = pickAllergens(byId('line-allergens'), line.allergens, allergensAt(line.seat, allergies), contains);

  const number = (name) => (elements[name].value ? Number(elements[name].value) : null);
  const read = () => ({
    name: line.name || elements.dish.value.trim(),
    unitPrice: elements.price.value || null,
    quantity: number('quantity'),
    modifiers: readModifiers(),
    allergens: readAllergens(),
    note: elements.note.value.trim() || null,
    seat: number('seat'),
    course: number('course'),
    hold: elements.hold.checked,
  });
  form.oninput = () => {
    const now = { ...line, ...read() };
    fill(byId('line-clash'), clashWarning(now, [...now.allergens, ...allergensAt(now.seat, allergies)]), unseatedClashWarnings(now, allergies));
  };
  form.oninput();

  // The form is compared with itself and not with the line, because a field may alter what a till wrote.
  const before = read();
  if (!(await ask(dialog))) return null;
  return Object.fromEntries(Object.entries(read()).filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name])));
}

/** Each modifier on the line has a box of its own, with its own price, even if it is there twice or is not on the menu. */
function pickModifiers(line) {
  const onLine = line.modifiers.map(({ name }) => looseName(name));
  const modifiers = [...line.modifiers, ...(dishOf(line)?.modifiers ?? []).filter(({ name }) => !onLine.includes(looseName(name)))];
  const boxes = modifiers.map((_, i) => el('input', { type: 'checkbox', name: 'modifier', checked: i < onLine.length }));
  byId('line-modifiers').parentElement.hidden = modifiers.length === 0;
  fill(byId('line-modifiers'), modifiers.map(({ name, price }, i) => el('label.chip', {}, boxes[i],
    el('span', { dir: 'auto' }, name, Number(price) !== 0 && price != null && ` ${money(price, board.restaurant.currency)}`))));
  return () => modifiers.filter((_, i) => boxes[i].checked);
}

for (const stepper of dialog.querySelectorAll('[data-by]')) {
  stepper.addEventListener('click', () => {
    const next = Number(elements.quantity.value) + Number(stepper.dataset.by);
    if (next > 0) elements.quantity.value = Number(next.toFixed(3));
  });
}
