// The orders that this page knows: those on the board, and those that the kitchen gave in an answer. An answer can be
// newer than the board, and can hold an order that left the board hours ago.
import { board } from '../board.js';

const answered = new Map();
let onChange = () => {};

export const isOpen = (order) => order.status === 'open' || order.status === 'ready';

/** The newest version of an order, or undefined. */
export function latest(id) {
  const streamed = board.orders.get(id) ?? board.recent.get(id);
  if (streamed && answered.get(id)?.version <= streamed.version) answered.set(id, streamed);
  return answered.get(id) ?? streamed;
}

export function remember(...orders) {
  for (const order of orders) {
    if (!(latest(order.id)?.version > order.version)) answered.set(order.id, order);
  }
  onChange();
}

export function forgetAllBut(ids) {
  for (const id of answered.keys()) if (!ids.has(id)) answered.delete(id);
}

export function whenRemembered(listener) {
  onChange = listener;
}
