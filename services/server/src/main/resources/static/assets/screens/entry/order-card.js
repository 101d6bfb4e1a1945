// One order in the list, with a button for each thing that can be done to it now.
import { button, el, money, t } from '../../page/dom.js';
import { board } from '../board.js';
import { allergenNames, hasLateAllergy } from '../changes.js';
import { printTicket, title } from '../ticket.js';
import { allergyList, emptySeatWarnings } from './allergies.js';
import { isOpen } from './known-orders.js';
import { isCooked } from './line-editor.js';
import { isToCome, lineView } from './line-view.js';
import { changeAllergy, changeDetails, changeLine, failures, fire, rush, serve, voidOrCancel } from './order-changes.js';

const having = (order, status) => order.items.filter((item) => item.status === status);

export function cardContent(order, onAdd, redraw) {
  const failure = failures.get(order.id);
  const warning = failure && el('div.failure', { role: 'alert' },
    el('p', { dir: 'auto' }, failure.reason,
      failure.lostAllergens.length > 0 && ` ${t('entry.allergyNotSaved', allergenNames(failure.lostAllergens))}`,
      failure.refreshed && ` ${t('entry.asItIsNow')}`),
    button(t('entry.understood'), () => redraw(failures.delete(order.id))));
  return [
    summary(order),
    el('div', {},
      !failure?.itemId && warning,
      (order.diningOption || order.note) && el('p.note', { dir: 'auto' }, [order.diningOption, order.note].filter(Boolean).join(' · ')),
      el('ul', {}, order.items.map((item) => [failure?.itemId === item.id && el('li', {}, warning), row(order, item)])),
      allergyList(order.allergies, isOpen(order) && ((allergy) => changeAllergy(order, allergy))),
      emptySeatWarnings(order.allergies, order.items.filter(isToCome)),
      actions(order, onAdd)),
  ];
}

function summary(order) {
  const placed = new Date(order.placedAt)
    .toLocaleTimeString(document.documentElement.lang, { timeZone: board.restaurant.timeZone, timeStyle: 'short' });
  const partlyReady = order.status === 'open' && having(order, 'cooked').length > 0;
  return el('summary', {},
    el('span.whose', {},
      el('b', { dir: 'auto' }, title(order), order.guest && ` · ${order.guest}`),
      el('small', { dir: 'auto' }, `${placed} · ${order.placedBy} · ${money(order.total, order.currency)}`)),
    partlyReady ? el('span.tag.ready', {}, t('entry.partlyReady')) : el(`span.tag.${order.status}`, {}, t(`order.${order.status}`)));
}

function row(order, item) {
  const live = item.status !== 'voided' && !order.cancelledAt;
  return el(`li.line.editable.${item.status}`, {},
    lineView(item, order.allergies),
    live && isOpen(order) && button(isCooked(item) ? t('entry.changeGuest') : t('entry.change'), () => changeLine(order, item)),
    live && button(t('entry.void'), () => voidOrCancel(order, item), 'danger'));
}

function actions(order, onAdd) {
  const [held, cooked] = [having(order, 'held'), having(order, 'cooked')];
  const toCook = order.status === 'open';
  const unsafe = cooked.some(hasLateAllergy);
  return el('div.actions', {},
    !order.cancelledAt && button(t('entry.addItems'), () => onAdd(order), 'main'),
    cooked.length > 0 && button(unsafe ? t('expo.serveAnyway') : t('entry.serve'), () => serve(order, cooked), unsafe ? 'danger' : 'main'),
    [...new Set(held.map((item) => item.course))].map((course) => button(
      course == null ? t('expo.fire') : t('expo.fireCourse', course),
      () => fire(order, course, held.filter((item) => item.course === course)))),
    isOpen(order) && button(t('entry.details'), () => changeDetails(order)),
    toCook && !order.rush && button(t('expo.rush'), () => rush(order)),
    button(t('expo.print'), () => printTicket(order)),
    isOpen(order) && button(t('entry.cancel'), () => voidOrCancel(order), 'danger'));
}
