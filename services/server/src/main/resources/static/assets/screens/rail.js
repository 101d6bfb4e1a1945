// A ticket ignores taps for this long after it has moved, or after its main button has changed its meaning.
import { byId, say, t } from '../page/dom.js';
import { tick } from './ticket.js';

/** A finished ticket stays in its place, and ignores taps, until it has not been tapped for this long. */
const LINGER_MS = 1000;
/** A ticket that has just moved, or whose main button has changed its meaning, takes no tap for this long. */
const IGNORE_TAPS_MS = 500;

const rail = byId('rail');
const slots = new Map();
let wanted = [];
let timer;

/**
 * Shows tickets, each given as {key, signature, action, draw}. A ticket is drawn again when its signature changes. The
 * action names what its main button does.
 */
export function show(tickets) {
  wanted = tickets;
  const before = new Map([...slots].map(([key, slot]) => [key, bounds(slot.node)]));
  const taken = new Set([...slots.values()].map((slot) => corner(slot.node)));
  const order = tickets.map(draw);
  removeFinished(order);
  order.forEach((slot, index) => {
    if (rail.children[index] !== slot.node) rail.insertBefore(slot.node, rail.children[index] ?? null);
    slot.node.querySelector('.position')?.replaceChildren(index < 10 ? String((index + 1) % 10) : '');
  });
  for (const slot of order) {
    const moved = before.has(slot.key) ? before.get(slot.key) !== bounds(slot.node) : taken.has(corner(slot.node));
    if (moved) slot.ignoreTapsUntil = performance.now() + IGNORE_TAPS_MS;
  }
  byId('empty').hidden = order.length > 0;
  tick();
  refresh();
}

function draw(ticket) {
  const slot = slots.get(ticket.key) ?? { key: ticket.key, touchedAt: -Infinity, ignoreTapsUntil: 0, action: ticket.action };
  slots.set(ticket.key, slot);
  if (slot.signature !== ticket.signature || slot.gone) {
    const node = ticket.draw();
    node.dataset.key = ticket.key;
    node.classList.toggle('selected', Boolean(slot.node?.classList.contains('selected')));
    slot.node?.replaceWith(node);
    slot.node = node;
  }
  if (slot.action !== ticket.action) slot.ignoreTapsUntil = performance.now() + IGNORE_TAPS_MS;
  return Object.assign(slot, { signature: ticket.signature, action: ticket.action, gone: false });
}

function removeFinished(order) {
  const shown = new Set(order);
  [...rail.children].forEach((node, index) => {
    const slot = slots.get(node.dataset.key);
    if (shown.has(slot)) return;
    if (performance.now() - slot.touchedAt < LINGER_MS) {
      slot.gone = true;
      node.classList.add('gone');
      order.splice(index, 0, slot);
    } else {
      node.remove();
      slots.delete(slot.key);
    }
  });
}

const corner = (node) => `${node.offsetLeft},${node.offsetTop}`;
const bounds = (node) => `${corner(node)},${node.offsetHeight}`;
const ignoresTaps = (slot) => slot.gone || performance.now() < slot.ignoreTapsUntil;

function refresh() {
  const waiting = [...slots.values()].filter(ignoresTaps);
  for (const slot of slots.values()) {
    slot.node.querySelectorAll('button').forEach((each) => each.setAttribute('aria-disabled', ignoresTaps(slot)));
  }
  clearTimeout(timer);
  if (waiting.length) timer = setTimeout(() => show(wanted), 100);
  const count = outOfView().length;
  say(byId('out-of-view'), t('rail.outOfView', count));
  byId('out-of-view').classList.toggle('unseen', count === 0);
}

function outOfView() {
  const view = rail.getBoundingClientRect();
  return [...rail.children].filter((node) => {
    const box = node.getBoundingClientRect();
    return box.top < view.top - 1 || box.bottom > view.bottom + 1;
  });
}

// Both taps and the bump bar arrive here as clicks. A ticket that ignores taps goes on doing so while they keep coming.
rail.addEventListener('click', (event) => {
  const slot = slots.get(event.target.closest('[data-key]')?.dataset.key);
  if (!slot) return;
  slot.touchedAt = performance.now();
  if (ignoresTaps(slot)) {
    slot.ignoreTapsUntil = slot.touchedAt + IGNORE_TAPS_MS;
    event.stopPropagation();
  }
}, true);

rail.addEventListener('scroll', refresh, { passive: true });
window.addEventListener('resize', refresh);

byId('out-of-view').addEventListener('click', () => {
  const atEnd = rail.scrollTop + rail.clientHeight >= rail.scrollHeight - 1;
  rail.scrollTo({ top: atEnd ? 0 : rail.scrollTop + rail.clientHeight * 0.85 });
});
