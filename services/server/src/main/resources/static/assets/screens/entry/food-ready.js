// Tells the waiter when food is ready for an order that they placed or added to.
import { byId, say, t } from '../../page/dom.js';
import { board } from '../board.js';
import { hasLateAllergy } from '../changes.js';
import { chime } from '../chime.js';
import { notice } from '../steps.js';
import { title } from '../ticket.js';
import { storage } from './storage.js';

const MAX_FOLLOWED = 200;
const VIBRATION_MS = [200, 100, 200];

const banner = byId('food-ready');
/** The ids of the lines that were ready when the board was last looked at. */
let told = null;

/** A dish that was cooked before its allergy was given is not ready until its station has checked it. */
const cookedOf = (order) => order.items.filter((item) => item.status === 'cooked' && !hasLateAllergy(item));

/** Makes an order this waiter's on this device, though somebody else may have placed it. */
export function followOrder(id) {
  storage.put('followed', [...new Set([...(storage.get('followed') ?? []), id])].slice(-MAX_FOLLOWED));
}

export const isMine = (order) => order.placedBy === banner.dataset.waiter;

export function ordersWithFoodReady() {
  const followed = storage.get('followed') ?? [];
  return [...board.orders.values()]
    .filter((order) => (isMine(order) || followed.includes(order.id)) && cookedOf(order).length > 0);
}

export function showFoodReady() {
  const orders = ordersWithFoodReady();
  const places = orders.map((order) => (order.table ? t('ticket.table', order.table) : title(order)));
  banner.hidden = orders.length === 0;
  say(banner, orders.length > 1 ? t('entry.readyMany', orders.length, places.join(', ')) : t('entry.ready', places.join()));

  const ready = orders.flatMap(cookedOf).map((item) => item.id);
  const news = orders.filter((order) => told && cookedOf(order).some((item) => !told.includes(item.id)));
  told = ready;
  chime(new Map(ready.map((id) => [id, 'fresh'])));
  if (news.length === 0) return;
  notice(t('entry.ready', news.map(title).join(', ')));
  // A browser logs an error if a page that nobody has touched tries to vibrate.
  if (navigator.userActivation?.hasBeenActive !== false) navigator.vibrate?.(VIBRATION_MS);
}
