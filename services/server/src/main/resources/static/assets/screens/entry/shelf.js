// What this waiter has on this device, kept across reloads. An idempotency key is one person's, so the shelf is too.
import { page } from '../../page/dom.js';

const prefix = `orderup ${page.restaurant} ${page.caller} `;

export const shelf = {
  get: (name) => JSON.parse(localStorage.getItem(prefix + name)),
  put: (name, value) => localStorage.setItem(prefix + name, JSON.stringify(value)),
  remove: (name) => localStorage.removeItem(prefix + name),
  all: (start) => Object.keys(localStorage)
    .filter((key) => key.startsWith(prefix + start))
    .map((key) => JSON.parse(localStorage.getItem(key))),
};
