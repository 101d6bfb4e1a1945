// A station's screen. It shows the lines that are routed to the station, ticket by ticket.
import { button, byId, el, fill, page, t } from '../page/dom.js';
import { board, byUrgency, stationOf, watch } from './board.js';
import { listenToBumpBar } from './bump-bar.js';
import { chime } from './chime.js';
import { show } from './rail.js';
import { offerRecall } from './recall.js';
import { step } from './steps.js';
import './stock.js';
import { earliest, lineBody, signature, ticket } from './ticket.js';

/** The station to show, or an empty string for all stations. A paired tablet always shows its own station. */
const chosen = page.station || new URLSearchParams(location.search).get('station') || '';

const isShownHere = (item) => !chosen || stationOf(item) === stationOf({ station: chosen });
const toCook = (item) => item.status === 'queued' || item.status === 'cooking';
const changedOrVoided = (item) => item.alerts.includes('voided') || item.alerts.includes('changed');
const unacknowledged = (item) => changedOrVoided(item) || (toCook(item) && item.alerts.length > 0);

function ticketsOf(order) {
  const lines = order.items.filter(isShownHere);
  const active = lines.filter((item) => toCook(item) || changedOrVoided(item));
  if (active.length === 0) return [];
  const since = Math.min(...active.map((item) => Date.parse(item.queuedAt ?? order.placedAt)));
  // A cooked line stays visible while the lines around it are still cooking, so that no other line moves. After all of
  // them have been bumped, lines that are added later are shown alone.
  const sameRound = (item) => item.cookedAt && item.status !== 'voided' && earliest([item], 'cookedAt') > since;
  const shown = lines.filter((item) => active.includes(item) || sameRound(item) || item.status === 'held');
  return [{ order, since, shown, due: active.filter(toCook), alerts: active.filter(unacknowledged) }];
}

function draw({ order, since, shown, due, alerts }) {
  const queued = due.filter((item) => item.status === 'queued');
  const lines = shown.map((item) => el(`li.line.${item.status}`, {},
    due.includes(item) && !alerts.includes(item)
      ? button(lineBody(item), () => step(order, 'cook', [item]), '', { title: t('station.bumpLine') })
      : lineBody(item)));
  const node = ticket(order, since, el('ul', {}, lines), [
    alerts.length === 0 && button(t('station.start'), () => step(order, 'start', queued), 'start', { disabled: !queued.length }),
    alerts.length > 0
      // If-Match makes sure that only what was on the screen is acknowledged.
      ? button(t('station.acknowledge'), () => step(order, 'acknowledge', alerts, {}, { 'If-Match': `"${order.version}"` }), 'main.danger')
      : button(t('station.bump'), () => step(order, 'cook', due), 'main'),
  ]);
  node.querySelector('header').prepend(el('span.position', { 'aria-hidden': 'true' }));
  return node;
}

function showAllDay(tickets) {
  const counts = new Map();
  for (const item of tickets.flatMap((each) => each.due)) counts.set(item.name, (counts.get(item.name) ?? 0) + item.quantity);
  fill(byId('all-day'), [...counts].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]))
    .map(([name, count]) => el('li', { dir: 'auto' }, el('b', {}, String(Number(count.toFixed(3)))), ' ', name)));
}

function soundsOf(item) {
  if (item.alerts.includes('voided')) return [[`${item.id} voided`, 'voided']];
  const change = item.alerts.includes('changed') && JSON.stringify([item.id, item.quantity, item.modifiers, item.note]);
  return [toCook(item) && [item.id, 'fresh'], change && [change, 'changed']].filter(Boolean);
}

function render() {
  const tickets = [...board.orders.values()].flatMap(ticketsOf).sort(byUrgency);
  show(tickets.map((each) => ({
    key: each.order.id,
    signature: signature(each.order, each.shown.map((item) => item.id)),
    action: each.alerts.length ? 'acknowledge' : 'bump',
    draw: () => draw(each),
  })));
  showAllDay(tickets);
  chime(new Map(tickets.flatMap((each) => each.shown).flatMap(soundsOf)));
}

function showStations() {
  const current = chosen && stationOf({ station: chosen });
  const names = page.station ? [current] : ['', ...board.restaurant.stations];
  fill(byId('station'), names.map((name) => el('option', { value: name, selected: name === current }, name || t('station.all'))));
}

byId('station').addEventListener('change', (event) => {
  location.search = new URLSearchParams({ station: event.target.value });
});
listenToBumpBar(offerRecall('cooked', isShownHere));
watch(render, showStations);
