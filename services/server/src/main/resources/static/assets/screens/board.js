// The board as this screen knows it, kept in step by the server's stream, and honest about when it is not.
import { call, restaurantApi } from '../page/api.js';
import { byId } from '../page/dom.js';

const QUIET_MS = 3000; // Heartbeats come every second.
const GIVE_UP_MS = 5000;
const RETRY_MS = 1000;
const RECENT = 20;

export const board = {
  /** Null until the first snapshot. */
  restaurant: null,
  orders: new Map(),
  /** The last few that left the board, which can still be recalled or added to. */
  recent: new Map(),
  flagged: [],
  today: '',
};

let clockOffset = Date.now() - performance.now();
let heardAt = performance.now();
let live = null;
let signedOut = false;
let connection;

/** The server's time. The device's own clock may be anything. */
export const now = () => performance.now() + clockOffset;

/** Calls onChange soon after the board changes, and onSettings when the restaurant, its menu or its day does. */
export function watch(onChange, onSettings = () => {}) {
  let due = false;
  const changed = () => {
    if (due) return;
    due = true;
    setTimeout(() => {
      due = false;
      if (board.restaurant) onChange();
    }, 15);
  };
  setInterval(showState, 200);
  stayAwake();
  // Orders can be taken while the stream is down, and that needs the restaurant's currency.
  call('GET', '').then((answer) => {
    if (!answer.ok || board.restaurant) return;
    board.restaurant = answer.body;
    onSettings();
    if (live !== null) changed();
  });
  follow((name, data) => {
    const day = board.today;
    if (take(name, data)) changed();
    if (board.restaurant && (name === 'snapshot' || name === 'restaurant' || day !== board.today)) onSettings();
  });
}

/** Returns whether anything on the screen may have changed. */
function take(name, data) {
  if (name === 'heartbeat') {
    const changed = board.today !== data.today || String(board.flagged) !== String(data.flagged);
    Object.assign(board, { today: data.today, flagged: data.flagged });
    setClock(data.now);
    live = data.live;
    return changed;
  }
  if (name === 'snapshot') {
    const keyed = (orders) => new Map(orders.map((order) => [order.id, order]));
    Object.assign(board, { orders: keyed(data.orders), recent: keyed(data.recent), today: data.today });
    board.restaurant = data.restaurant ?? board.restaurant;
    setClock(data.now);
  } else if (name === 'restaurant') {
    board.restaurant = data;
  } else if (data.update) {
    merge(data.update, data.onBoard);
  }
  return true;
}

function setClock(serverTime) {
  heardAt = performance.now();
  clockOffset = Date.parse(serverTime) - heardAt;
}

/** An update is the order with only the lines that changed. */
function merge(update, onBoard) {
  const items = [...(board.orders.get(update.id)?.items ?? [])];
  for (const item of update.items) {
    const known = items.findIndex((other) => other.id === item.id);
    const source = items.findIndex((other) => other.id === item.splitFrom);
    if (known >= 0) items[known] = item;
    else items.splice(source >= 0 ? source + 1 : items.length, 0, item);
  }
  board.recent.delete(update.id);
  if (!onBoard) board.orders.delete(update.id);
  (onBoard ? board.orders : board.recent).set(update.id, { ...update, items });
  if (board.recent.size > RECENT) board.recent.delete(board.recent.keys().next().value);
}

/** EventSource hides the status of a refusal and gives up after one, so this reads the stream itself. */
async function follow(onFrame) {
  for (;;) {
    connection = { abort: new AbortController(), startedAt: performance.now() };
    try {
      const response = await fetch(`${restaurantApi}/stream`, { signal: connection.abort.signal, cache: 'no-store' });
      signedOut = response.status === 401 || response.status === 403;
      if (response.ok) await read(response.body, onFrame);
    } catch (error) {
      if (!['AbortError', 'TypeError'].includes(error.name)) reportError(error);
    }
    connection.abort.abort();
    live = false;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

async function read(body, onFrame) {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    connection.startedAt = performance.now();
    const frames = (rest + decoder.decode(chunk.value, { stream: true })).split('\n\n');
    rest = frames.pop();
    for (const frame of frames) {
      const [name, data] = frame.split('\n');
      onFrame(name.slice('event: '.length), JSON.parse(data.slice('data: '.length)));
    }
  }
}

function showState() {
  const stale = live === false || performance.now() - heardAt > QUIET_MS;
  byId('signed-out').hidden = !signedOut;
  byId('stale').hidden = !stale || signedOut;
  document.body.classList.toggle('is-stale', stale);
  // A connection that went quiet, as when Wi-Fi drops, may never fail by itself.
  if (performance.now() - connection.startedAt > GIVE_UP_MS) connection.abort.abort();
}

function stayAwake() {
  const request = () => navigator.wakeLock?.request('screen').catch(() => {});
  document.addEventListener('visibilitychange', request);
  request();
}

/** Rush first, and then whatever has waited longest. */
export function byUrgency(a, b) {
  return b.order.rush - a.order.rush || a.since - b.since || a.order.number - b.order.number;
}

/** The station that shows a line: its own, or the default if the restaurant has no such station. */
export function stationOf(item) {
  const { stations } = board.restaurant;
  return stations.find((name) => name.toLowerCase() === item.station.toLowerCase()) ?? stations[0];
}
