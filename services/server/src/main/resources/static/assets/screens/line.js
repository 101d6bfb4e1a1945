// How a line looks, on every screen and on paper. Its state is never shown by colour alone.
import { clashes } from '../page/allergens.js';
import { el, t } from '../page/dom.js';
import { allergenNames, hasLateAllergy, lineChanges } from './changes.js';
import { modifierNames, totalQuantity } from './dishes.js';

const STATUSES = ['held', 'cooking', 'cooked', 'served', 'voided'];

export const tag = (kind, text) => el(`span.tag.${kind}`, {}, text);

export const toCook = (item) => item.status === 'queued' || item.status === 'cooking';

/** What a dish contains is no alarm by itself. It only makes a guest's allergy louder. */
function allergy(item) {
  const contained = clashes(item.allergens, item.contains ?? []);
  return el(`span.allergy.${contained.length > 0 ? 'clash' : ''}`, {},
    t('line.allergy', allergenNames(item.allergens)),
    contained.length > 0 && el('strong', {}, ' ', t('line.clash', allergenNames(contained))),
    hasLateAllergy(item) && el('strong', {}, ' ', t('line.lateAllergy')));
}

/** Builds the content of a line. Its status is named only if it is one of `showStatus`. */
export function lineBody(item, showStatus = STATUSES, moreTags = []) {
  return [
    el('span.dish', { dir: 'auto' }, el('b', {}, String(item.quantity), el('span.times', {}, '×')), ' ', item.name),
    modifierNames(item).map((name) => el('span.wish', { dir: 'auto' }, name)),
    item.note && el('span.wish.note', { dir: 'auto' }, item.note),
    item.allergens.length > 0 && allergy(item),
    lineChanges(item),
    el('span.tags', {},
      showStatus.includes(item.status) && tag(item.status, t(`status.${item.status}`)),
      item.alerts?.includes('changed') && tag('warn', t('line.changed')),
      item.added && tag('info', t('line.added')),
      item.recalled && tag('info', t('line.recalled')),
      moreTags,
      item.course != null && tag('plain', t('line.course', item.course)),
      item.seat != null && tag('plain', t('line.seat', item.seat)),
      item.status === 'voided' && item.reason && tag('plain', item.reason)),
  ];
}

export const line = (item) => el(`li.line.${item.status}`, {}, lineBody(item));

/** Equal lines as one line, with their quantities added up. */
export const asOne = (items) => ({ ...items[0], quantity: totalQuantity(items) });

/** A row of a ticket. It names the lines that it stands for, so that the rail knows which of them have been shown. */
export function lineRow(items, classes, ...content) {
  return el(`li.${classes}`, {
    'data-lines': items.map((item) => item.id).join(' '),
    'data-changed-in': Math.max(...items.map((item) => item.changedIn ?? 0)),
  }, ...content);
}
