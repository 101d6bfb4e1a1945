// The guests' screen. It shows order numbers, and nothing else about any guest.
import { byId, el, fill, money, t } from '../page/dom.js';
import { board, watch } from './board.js';
import { retryingLoader, showWait } from './today.js';

const MAX_NUMBERS = 24;

function showNumbers(status) {
  const orders = [...board.orders.values()]
    .filter((order) => order.status === status && order.businessDay >= board.today)
    .sort((a, b) => a.number - b.number);
  fill(byId(status), orders.slice(0, MAX_NUMBERS).map((order) => el('li', {}, String(order.number))),
    orders.length > MAX_NUMBERS && el('li.more', {}, t('guests.more', orders.length - MAX_NUMBERS)));
}

const loadSpecials = retryingLoader('/specials?day=today&limit=3', ({ specials }) => {
  byId('specials').hidden = specials.length === 0;
  fill(byId('special-list'), specials.map((special) =>
    el('li', { dir: 'auto' }, special.name, ' ', el('b', {}, money(special.price, board.restaurant.currency)))));
});

watch(() => ['open', 'ready'].forEach(showNumbers), loadSpecials);
showWait();
