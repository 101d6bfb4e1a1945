// What is true of today and is asked for, not streamed: the specials, and the wait for a new order.
import { call } from '../page/api.js';
import { byId, say, t } from '../page/dom.js';

const WAIT_EVERY_MS = 15000;
const RETRY_MS = 3000;

/**
 * Returns a function that fetches a path and hands on its body. Only the latest call counts, and it is tried until it
 * works, so that a hiccup does not leave an old menu up.
 */
export function fetcher(path, use) {
  let latest = 0;
  return async () => {
    const mine = ++latest;
    while (mine === latest) {
      const answer = await call('GET', path);
      if (answer.ok) return mine === latest && use(answer.body);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  };
}

/** A quote that cannot be had is left out: none is better than an old one. */
export async function showWait() {
  const seconds = (await call('GET', '/wait')).body?.seconds;
  say(byId('wait'), seconds == null ? '' : t('wait.about', Math.max(1, Math.round(seconds / 60))));
  setTimeout(showWait, WAIT_EVERY_MS);
}
