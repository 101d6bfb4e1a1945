// What this waiter has stored on this device, so that it survives a reload. Each person has separate storage, because
// an idempotency key belongs to one person.
import { page } from '../../page/dom.js';

const prefix = `orderup ${page.restaurant} ${page.caller} `;

export const storage = {
  get: (name) => JSON.parse(localStorage.getItem(prefix + name)),
  put: (name, value) => localStorage.setItem(prefix + name, JSON.stringify(value)),
  remove: (name) => localStorage.removeItem(prefix + name),
  /** Calls the listener with the new value whenever another tab changes it. */
  watch: (name, listener) => window.addEventListener('storage', (event) => event.key === prefix + name && listener(storage.get(name))),
  all: (start) => Object.keys(localStorage)
    .filter((key) => key.startsWith(prefix + start))
    .map((key) => JSON.parse(localStorage.getItem(key))),
};
