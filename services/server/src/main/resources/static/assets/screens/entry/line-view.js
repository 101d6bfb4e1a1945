// A line as the waiter sees it, in the draft and in a sent order.
import { allergenId } from '../../page/allergens.js';
import { el, t } from '../../page/dom.js';
import { lineBody } from '../ticket.js';
import { allergensAt } from './allergies.js';
import { containedIn, leftTheMenu } from './menu-lookup.js';

/** `allergies` are those of the seats and the table that the kitchen has not put on the line yet. */
export function lineView(line, allergies) {
  const allergens = [...new Set([...line.allergens, ...allergensAt(line.seat, allergies)].map(allergenId))];
  const status = line.status ?? (line.hold ? 'held' : 'queued');
  return el('div', {},
    lineBody({ alerts: [], ...line, allergens, status, contains: containedIn(line) }),
    !line.status && leftTheMenu(line) && el('span.tag.warn', {}, t('entry.leftTheMenu')));
}
