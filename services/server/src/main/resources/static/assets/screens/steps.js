// Sending steps to the kitchen. Nothing is drawn from the answer: the screen waits for the event.
import { call, newKey } from '../page/api.js';
import { byId, say } from '../page/dom.js';

const NOTICE_MS = 6000;
let noticeTimer;

export function notice(text) {
  say(byId('notice'), text);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => say(byId('notice'), ''), NOTICE_MS);
}

/** Sends a request, and says so if it did not go through. */
export async function send(method, path, body, headers = {}) {
  const answer = await call(method, path, body, { headers: { 'Idempotency-Key': newKey(), ...headers } });
  if (!answer.ok) notice(answer.problem);
  return answer;
}

/** A step on exactly the lines that were shown, so that one which arrived meanwhile is not swept along. */
export function step(order, name, items, more = {}, headers = {}) {
  return send('POST', `/orders/${order.id}/${name}`, { itemIds: items.map((item) => item.id), ...more }, headers);
}
