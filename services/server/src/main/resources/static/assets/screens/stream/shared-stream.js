// Lets all tabs of a browser share one stream. Over plain HTTP a browser opens only six connections to a host, so six
// streams would leave none for commands.
//
// One tab, the leader, reads the stream and passes each frame on. Web Locks need TLS, and not every browser has shared
// workers, so the tabs choose their leader over a BroadcastChannel. A tab takes the lead by starting a higher term. It
// does so when it is new, when it has missed a message, when the leader is silent, and when it is visible and the
// leader is not. Each term opens a new connection, so every tab then starts again from a snapshot.
import { newKey } from '../../page/api.js';
import { page } from '../../page/dom.js';
import { followStream } from './connection.js';

const TICK_MS = 500;
const LEADER_SILENT_MS = 1800;
/** A browser slows the timers of hidden tabs, so they wait longer, and let a visible tab go first. */
const LEADER_SILENT_WHILE_HIDDEN_MS = 4000;
/** The time that other tabs get to name their restaurants before the leader connects. */
const GATHER_MS = 40;

const tab = newKey();
/** Only tabs of the same caller share a stream, and only an admin may follow several restaurants on it. */
const group = page.administers === 'true' ? page.caller : `${page.caller} ${page.restaurant}`;

let channel = null;
let onFrame;
/** The newest term that this tab knows: its leader, the number of its last message, and when that was heard. */
let current = { term: 0, leader: '', count: 0, heardAt: 0 };
/** While this tab leads: the other tabs' restaurants, and the controller that ends its connection. */
let leading = null;

/** Calls `listener` with the name and the data of each frame for this page's restaurant. */
export function joinStream(listener) {
  onFrame = (frame) => frame.restaurant === page.restaurant && listener(frame.name, frame.data);
  join();
  setInterval(tick, TICK_MS);
  // A frozen page would keep its connection, and its messages would pile up.
  document.addEventListener('freeze', leave);
  document.addEventListener('resume', join);
  window.addEventListener('pagehide', leave);
  window.addEventListener('pageshow', join);
}

function join() {
  if (channel) return;
  // In a browser that has no BroadcastChannel, each tab leads itself.
  channel = window.BroadcastChannel ? new BroadcastChannel('orderup stream') : { postMessage() {}, close() {} };
  channel.onmessage = ({ data }) => receive(data);
  takeLead();
}

function leave() {
  if (leading) announce({ leaving: true });
  stopLeading();
  channel?.close();
  channel = null;
}

function tick() {
  const patience = document.hidden ? LEADER_SILENT_WHILE_HIDDEN_MS : LEADER_SILENT_MS;
  if (leading) announce();
  else if (channel && performance.now() - current.heardAt > patience) takeLead();
}

function receive(message) {
  if (message.group !== group) {
    // Somebody else may have signed in. Connecting again finds out whether this tab's caller is still signed in.
    if (leading && message.count === 1) connect();
  } else if (message.wants) {
    if (leading) include(message.wants);
  } else if (message.term < current.term || (message.term === current.term && message.leader < current.leader)) {
    if (leading) announce();
  } else {
    follow(message);
  }
}

function follow({ term, leader, count, hidden, leaving, frame }) {
  const sameTerm = term === current.term && leader === current.leader;
  const missedSome = count !== (sameTerm ? current.count + 1 : 1);
  stopLeading();
  current = { term, leader, count, heardAt: leaving ? -Infinity : performance.now() };
  if (missedSome || ((hidden || leaving) && !document.hidden)) takeLead();
  else if (!sameTerm) channel.postMessage({ group, wants: page.restaurant });
  else if (frame) onFrame(frame);
}

function takeLead() {
  current = { term: current.term + 1, leader: tab, count: 0 };
  leading = { others: new Set(), connection: null };
  announce();
  connect();
}

function stopLeading() {
  leading?.connection.abort();
  leading = null;
}

function include(restaurant) {
  if (restaurant === page.restaurant || leading.others.has(restaurant)) return;
  leading.others.add(restaurant);
  connect();
}

function connect() {
  leading.connection?.abort();
  leading.connection = new AbortController();
  const { others, connection: { signal } } = leading;
  setTimeout(() => followStream([...others], signal, (frame) => {
    announce({ frame });
    onFrame(frame);
  }), GATHER_MS);
}

function announce(more = {}) {
  current.count += 1;
  channel.postMessage({ group, term: current.term, leader: tab, count: current.count, hidden: document.hidden, ...more });
}
