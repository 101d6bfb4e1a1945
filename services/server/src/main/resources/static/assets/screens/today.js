// Loads what is not on the stream: the menu, today's specials, and the quoted wait for a new order.
import { call } from '../page/api.js';
import { byId, say, t } from '../page/dom.js';

const WAIT_EVERY_MS = 15000;
const RETRY_MS = 3000;

/**
 * Returns a function that fetches a path and passes the body to `use`. Only the latest call counts. It is retried until
 * it succeeds, so that a short outage does not leave an old menu on the screen.
 */
export function retryingLoader(path, use) {
  let latest = 0;
  return async () => {
    const thisCall = ++latest;
    while (thisCall === latest) {
      const answer = await call('GET', path);
      if (answer.ok) return thisCall === latest && use(answer.body);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  };
}

/** Shows the quoted wait. If it cannot be fetched, nothing is shown, because an old value would mislead. */
export async function showWait() {
  const seconds = (await call('GET', '/wait')).body?.seconds;
  say(byId('wait'), seconds == null ? '' : t('wait.about', Math.max(1, Math.round(seconds / 60))));
  setTimeout(showWait, WAIT_EVERY_MS);
}
