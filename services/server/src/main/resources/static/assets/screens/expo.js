// The expo screen. It shows whole orders, with each station's progress.
import { ask, button, byId, el, page, say, t } from '../page/dom.js';
import { board, byUrgency, stationOf, watch } from './board.js';
import { listenToBumpBar } from './bump-bar.js';
import { chime } from './chime.js';
import { show } from './rail.js';
import { offerRecall } from './recall.js';
import { send, step } from './steps.js';
import { fromEarlierDay, line, printTicket, signature, ticket } from './ticket.js';

const mayWork = page.works === 'true';
const inStatus = (order, status) => order.items.filter((item) => item.status === status);

function progress(station, items) {
  const live = items.filter((item) => item.status !== 'voided');
  const done = live.filter((item) => item.cookedAt).length;
  return el('section', {},
    el(`h3.${done === live.length ? 'done' : ''}`, {}, el('span', { dir: 'auto' }, station), live.length > 0 && t('expo.progress', done, live.length)),
    el('ul', {}, items.map(line)));
}

/** The button that fires the lowest course that is held. */
function fireButton(order) {
  const held = inStatus(order, 'held');
  const course = held.map((item) => item.course).sort((a, b) => a - b)[0];
  const label = course == null ? t('expo.fire') : t('expo.fireCourse', course);
  return held.length > 0 && button(label, () => step(order, 'fire', held.filter((item) => item.course === course), { course }));
}

function draw({ order, since }) {
  const stations = board.restaurant.stations
    .map((station) => [station, order.items.filter((item) => stationOf(item) === station)])
    .filter(([, items]) => items.length > 0);
  const cooked = inStatus(order, 'cooked');
  const open = order.status === 'open' || order.status === 'ready';
  const serveLabel = order.status === 'ready' ? t('expo.serve') : t('expo.servePart');
  return ticket(order, since, stations.map(([station, items]) => progress(station, items)), [
    button(t('expo.print'), () => printTicket(order)),
    mayWork && order.status === 'open' && !order.rush && button(t('expo.rush'), () => send('POST', `/orders/${order.id}/rush`, {})),
    mayWork && fireButton(order),
    mayWork && cooked.length > 0 && button(serveLabel, () => step(order, 'serve', cooked), order.status === 'ready' ? 'main.wide' : 'wide'),
    // Only the station may acknowledge a void. If expo could do it, the cook would never see the void.
    !open && el('p.wide', {}, t('expo.awaitsStation')),
  ]);
}

function render() {
  const orders = [...board.orders.values()];
  show(orders.map((order) => ({ order, since: Date.parse(order.placedAt) })).sort(byUrgency).map((each) => ({
    key: each.order.id,
    signature: signature(each.order, board.restaurant.stations),
    action: `${each.order.rush} ${inStatus(each.order, 'held').length} ${inStatus(each.order, 'cooked').length}`,
    draw: () => draw(each),
  })));
  const earlier = orders.filter(fromEarlierDay).length;
  byId('clear').hidden = !mayWork || earlier === 0;
  say(byId('clear'), t('expo.clear', earlier));
  chime(new Map(orders.filter((order) => order.status === 'ready').map((order) => [order.id, 'fresh'])));
}

byId('clear').addEventListener('click', async () => {
  const answer = await ask(byId('clear-dialog'));
  while (answer && (await send('POST', '/orders/clear-earlier', { as: answer.choice })).body?.cleared > 0);
});
listenToBumpBar(mayWork ? offerRecall('served') : () => {});
watch(render);
