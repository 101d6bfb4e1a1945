// The boxes with which a waiter ticks a guest's allergies.
import { allergenId, allergenName, knownAllergens } from '../../page/allergens.js';
import { el, fill, t } from '../../page/dom.js';
import { allergenNames } from '../changes.js';

/**
 * Fills a container with the boxes. Returns a function that reads the allergens. Those that were given before keep
 * their spelling and their order, so that an untouched list reads as it was.
 *
 * @param chosen the allergens that are ticked to begin with
 * @param fixed the allergens of the seat or the table, which are shown but cannot be taken off here
 * @param more other allergens to offer, such as those that the dish contains
 */
export function pickAllergens(container, chosen, fixed = [], more = []) {
  const ids = (allergens) => allergens.map(allergenId);
  const [chosenIds, fixedIds] = [ids(chosen), ids(fixed)];
  const offered = [...new Set([...knownAllergens.map(({ id }) => id), ...chosenIds, ...fixedIds, ...ids(more)])];
  const boxes = offered.map((id) =>
    el('input', { type: 'checkbox', value: id, checked: chosenIds.includes(id) || fixedIds.includes(id), disabled: fixedIds.includes(id) }));
  const other = el('input', { name: 'otherAllergen', maxlength: 100, autocomplete: 'off' });
  fill(container,
    el('div.chips', {}, boxes.map((box) => el('label.chip', {}, box, el('span', { dir: 'auto' }, allergenName(box.value))))),
    fixed.length > 0 && el('p.aside', {}, t('entry.fixedAllergies', allergenNames(fixed))),
    el('label', {}, t('field.otherAllergen'), other));
  return () => {
    const ticked = boxes.filter((box) => box.checked).map((box) => box.value);
    const typed = ids(other.value.split(/[,;，、]/).map((text) => text.trim()).filter(Boolean));
    const kept = chosen.filter((allergen) => ticked.includes(allergenId(allergen)));
    const added = [...ticked, ...typed].filter((id) => !ids(kept).includes(id) && !fixedIds.includes(id));
    return [...kept, ...new Set(added)];
  };
}
