// What expo and the runners have in common: both send food out.
import { button, page, t } from '../page/dom.js';
import { hasLateAllergy } from './changes.js';
import { step } from './steps.js';

/** A viewer may only look, and a station's tablet may only cook. */
export const mayServe = page.works === 'true' && !page.station;

export function serveButton(order, items, label, classes = '') {
  const unsafe = items.some(hasLateAllergy);
  return mayServe && button(unsafe ? t('expo.serveAnyway') : label, () => step(order, 'serve', items), `main.wide.${unsafe ? 'danger' : classes}`);
}

/** Names exactly what would be served, so that the rail holds back a tap when that changes. */
export const serveAction = (items) => items.map((item) => `${item.id} ${item.changedIn}`).join();

export const lateAllergySounds = (items) => items.filter(hasLateAllergy).map((item) => [`${item.id} ${item.changedIn}`, 'changed']);
