// The guests' board: numbers, and nothing else about anybody.
import { byId, el, fill, money, t } from '../page/dom.js';
import { board, watch } from './board.js';
import { fetcher, showWait } from './today.js';

const MOST = 24;

function numbers(status) {
  const orders = [...board.orders.values()]
    .filter((order) => order.status === status && order.businessDay >= board.today)
    .sort((a, b) => a.number - b.number);
  fill(byId(status), orders.slice(0, MOST).map((order) => el('li', {}, String(order.number))),
    orders.length > MOST && el('li.more', {}, t('guests.more', orders.length - MOST)));
}

const loadSpecials = fetcher('/specials?day=today&limit=3', ({ specials }) => {
  byId('specials').hidden = specials.length === 0;
  fill(byId('special-list'), specials.map((special) =>
    el('li', { dir: 'auto' }, special.name, ' ', el('b', {}, money(special.price, board.restaurant.currency)))));
});

watch(() => ['open', 'ready'].forEach(numbers), loadSpecials);
showWait();
