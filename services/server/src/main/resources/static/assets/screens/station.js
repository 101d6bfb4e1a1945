// A station's screen. It shows the lines that are routed to the station, ticket by ticket.
import { button, byId, el, fill, page, say, t } from '../page/dom.js';
import { showAllDay } from './all-day.js';
import { board, watch } from './board.js';
import { listenToBumpBar } from './bump-bar.js';
import { hasLateAllergy } from './changes.js';
import { chime } from './chime.js';
import { equalLines } from './dishes.js';
import { asOne, lineBody, lineRow, tag, toCook } from './line.js';
import { acknowledgeMoves, hasMovedAway, noticeMoves } from './moved-lines.js';
import { linesInView, show } from './rail.js';
import { offerRecall } from './recall.js';
import { findStation, latestName, ownerOf, stationOf } from './stations.js';
import { step } from './steps.js';
import './stock.js';
import { byUrgency, signature, ticket } from './ticket.js';
import { cookingTimer } from './timer.js';

/** The name of the station to show, or an empty string for all stations. A paired tablet always shows its own. */
let chosen = page.station || new URLSearchParams(location.search).get('station') || '';

const isShownHere = (item) => !chosen || stationOf(item) === findStation(chosen);
const changedOrVoided = (item) => item.alerts.includes('voided') || item.alerts.includes('changed');
const unacknowledged = (item) => changedOrVoided(item) || (toCook(item) && item.alerts.length > 0);

function ticketsOf(order) {
  const lines = order.items.filter(isShownHere);
  const moved = order.items.filter((item) => !isShownHere(item) && hasMovedAway(item));
  const due = lines.filter(toCook);
  const alerts = [...lines.filter(unacknowledged), ...moved];
  if (due.length + alerts.length === 0) return [];
  const timer = cookingTimer(order, due);
  // A cooked line stays visible while the lines around it are still cooking, so that no other line moves. After all of
  // them have been bumped, lines that are added later are shown alone.
  const sameRound = (item) => timer && item.status !== 'voided' && Date.parse(item.cookedAt) > timer.since;
  const shown = order.items.filter((item) =>
    alerts.includes(item) || (isShownHere(item) && (toCook(item) || sameRound(item) || item.status === 'held')));
  return [{ order, timer, since: cookingTimer(order, [...due, ...alerts]).since, shown, due, alerts, moved }];
}

function row(items, { order, due, alerts, moved }) {
  const item = asOne(items);
  if (moved.includes(items[0])) {
    return lineRow(items, 'line.moved', lineBody({ ...item, was: null, alerts: [] }, [], [tag('loud', t('line.moved', ownerOf(item)))]));
  }
  const alerted = alerts.includes(items[0]);
  const stray = !findStation(item.station) && tag('warn', t('line.stray', item.station));
  // Starting or bumping a line adds a mark and no tag, because a taller line would move the next one.
  const named = alerted ? ['held', 'voided', 'cooked', 'served'] : ['held'];
  const body = [lineBody(item, named, [stray]),
    item.status !== 'queued' && !named.includes(item.status) && el('span.spoken', {}, t(`status.${item.status}`))];
  return lineRow(items, `line.marked.${item.status}.${alerted ? 'alerted' : ''}`,
    due.includes(items[0]) && !alerted ? button(body, () => step(order, 'cook', items), '', { title: t('station.bumpLine') }) : body);
}

function acknowledge({ order, alerts, moved }) {
  const inView = linesInView(order.id, alerts);
  const own = inView.filter((item) => !moved.includes(item));
  if (own.length > 0) step(order, 'acknowledge', own);
  if (own.length < inView.length) {
    acknowledgeMoves(inView.filter((item) => moved.includes(item)));
    render();
  }
}

function buttons(work) {
  const { order, due, alerts, moved } = work;
  if (alerts.length === 0) {
    const queued = due.filter((item) => item.status === 'queued');
    return [
      button(t(queued.length > 0 ? 'station.start' : 'status.cooking'), () => step(order, 'start', queued), 'start', { disabled: queued.length === 0 }),
      button(t('station.bump'), () => step(order, 'cook', due), 'main'),
    ];
  }
  const own = alerts.filter((item) => !moved.includes(item));
  const unsafe = own.filter(hasLateAllergy);
  const allergy = own.some((item) => item.alerts.includes('allergens'));
  return [
    unsafe.length > 0 && button(t('station.cookAgain'), () => step(order, 'recall', unsafe, { from: 'cooked' }), 'again.wide'),
    button(t('station.acknowledge'), () => acknowledge(work), allergy ? 'main.danger' : 'main.ask'),
  ];
}

function draw(work) {
  return ticket(work.order, {
    timer: work.timer,
    rows: equalLines(work.shown).map((items) => row(items, work)),
    buttons: () => buttons(work),
    showChanges: work.shown.some((item) => item.alerts.includes('changed')),
  });
}

function soundsOf({ order, shown, moved }) {
  return [order.rush && [`${order.id} rush`, 'changed'], ...shown.flatMap((item) => {
    if (moved.includes(item) || item.alerts.includes('voided')) return [[`${item.id} gone`, 'voided']];
    return [toCook(item) && [item.id, 'fresh'], item.alerts.includes('changed') && [`${item.id} ${item.changedIn}`, 'changed']];
  })].filter(Boolean);
}

function render() {
  const station = findStation(chosen);
  if (station) noticeMoves(station);
  const gone = Boolean(chosen) && !station;
  const tickets = gone ? [] : [...board.orders.values()].flatMap(ticketsOf).sort(byUrgency);
  say(byId('empty'), gone ? t(page.station ? 'station.goneTablet' : 'station.gone', latestName(chosen)) : t('station.empty'));
  byId('empty').classList.toggle('warning', gone);
  byId('recall').disabled = gone;
  show(tickets.map((work) => ({
    key: work.order.id,
    signature: signature(work.order, work.shown.map((item) => item.id)),
    // A further change makes it another acknowledgement, which needs another look.
    action: work.alerts.map((item) => `${item.id} ${item.changedIn}`).join(),
    alerts: work.alerts.map((item) => item.id),
    urgent: work.alerts.length > 0 || work.order.rush,
    draw: () => draw(work),
  })));
  showAllDay(gone ? null : tickets.flatMap((work) => work.due));
  chime(new Map(tickets.flatMap(soundsOf)));
}

function showStations() {
  const current = findStation(chosen) ?? (page.station ? latestName(chosen) : chosen);
  if (!page.station && current !== chosen) {
    chosen = current;
    const url = new URL(location);
    url.searchParams.set('station', current);
    history.replaceState(null, '', url);
  }
  const names = page.station ? [current] : [...new Set(['', ...board.restaurant.stations, current])];
  fill(byId('station'), names.map((name) => el('option', { value: name, selected: name === current }, name || t('station.all'))));
}

byId('station').addEventListener('change', (event) => {
  location.search = new URLSearchParams({ station: event.target.value });
});
listenToBumpBar(offerRecall('cooked', isShownHere));
watch(render, showStations);
