// The allergies of a seat or of the whole table. An allergy is {seat, allergens}, and has no seat if it is the table's.
import { clashes } from '../../page/allergens.js';
import { ask, button, byId, el, fill, t } from '../../page/dom.js';
import { allergenNames } from '../changes.js';
import { pickAllergens } from './allergen-picker.js';
import { containedIn } from './menu-lookup.js';

const dialog = byId('allergy-dialog');
const form = dialog.querySelector('form');

const warning = (text) => el('span.allergy.entry-clash', { dir: 'auto' }, text);

/** The allergens that a line at this seat gets from its seat and its table. */
export function allergensAt(seat, allergies) {
  return (allergies ?? []).filter((allergy) => allergy.seat == null || allergy.seat === seat).flatMap((allergy) => allergy.allergens);
}

/** A warning, if the line's dish contains one of these allergens. */
export function clashWarning(line, allergens) {
  const found = clashes(allergens, containedIn(line));
  return found.length > 0 && warning(t('entry.clash', line.name || t('entry.offMenu'), allergenNames(found)));
}

const ofSeats = (allergies) => (allergies ?? []).filter((allergy) => allergy.seat != null);

/** A line without a seat may be anybody's. So it gets a warning for each seat that must not eat it. */
export function unseatedClashWarnings(line, allergies) {
  return ofSeats(line.seat == null ? allergies : []).flatMap(({ seat, allergens }) => {
    const found = clashes(allergens, containedIn(line));
    return found.length > 0 ? warning(t('entry.clashWithoutSeat', line.name, seat, allergenNames(found))) : [];
  });
}

/** A seat's allergy reaches the kitchen only on that seat's lines. Warns if it has none, while some lines have no seat. */
export function emptySeatWarnings(allergies, lines) {
  if (lines.every((line) => line.seat != null)) return [];
  return ofSeats(allergies)
    .filter(({ seat }) => !lines.some((line) => line.seat === seat))
    .map(({ seat }) => warning(t('entry.seatWithoutDish', seat)));
}

/** Lists the allergies. With `onEdit`, each can be changed: it is called with the allergy, or with null for a new one. */
export function allergyList(allergies, onEdit) {
  const who = ({ seat }) => (seat == null ? t('entry.wholeTable') : t('entry.seatAllergy', seat));
  return el('div.guest-allergies', {},
    (allergies ?? []).map((allergy) => el('div.row', {},
      el('span.allergy', { dir: 'auto' }, `${who(allergy)}: ${allergenNames(allergy.allergens)}`),
      onEdit && button(t('entry.change'), () => onEdit(allergy)))),
    onEdit && button(t('entry.addAllergy'), () => onEdit(null)));
}

/**
 * Opens the dialog for one allergy, or for a new one. Resolves to all the allergies afterwards, or to null if the
 * dialog was dismissed. The waiter is warned of each of the `lines` that the guest must not eat.
 */
export async function editAllergy(allergies, allergy, lines) {
  form.elements.seat.value = allergy?.seat ?? '';
  const readAllergens = pickAllergens(byId('allergy-allergens'), allergy?.allergens ?? []);
  const read = () => ({ seat: form.elements.seat.value ? Number(form.elements.seat.value) : null, allergens: readAllergens() });
  form.oninput = () => {
    const given = [read()];
    const warnings = [
      ...emptySeatWarnings(given, lines),
      ...lines.flatMap((line) => [clashWarning(line, allergensAt(line.seat, given)), ...unseatedClashWarnings(line, given)]),
    ].filter(Boolean);
    fill(byId('allergy-clashes'), [...new Map(warnings.map((node) => [node.textContent, node])).values()]);
  };
  form.oninput();
  if (!(await ask(dialog))) return null;

  const { seat, allergens } = read();
  const others = (allergies ?? []).filter((each) => each !== allergy);
  const sameSeat = others.filter((each) => (each.seat ?? null) === seat);
  const merged = { seat, allergens: [...new Set([...sameSeat.flatMap((each) => each.allergens), ...allergens])] };
  return [...others.filter((each) => !sameSeat.includes(each)), merged].filter((each) => each.allergens.length > 0);
}
