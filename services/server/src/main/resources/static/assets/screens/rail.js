// The tickets on a screen. It redraws only those that changed, and sees to it that a tap lands on what was meant.
import { byId, say, t } from '../page/dom.js';
import { tick } from './ticket.js';

/** A ticket that is done stays in its place, inert, until it has not been tapped for this long. */
const LINGER_MS = 1000;
/** A ticket that has just moved, or whose main button has changed its meaning, takes no tap for this long. */
const SETTLE_MS = 500;

const rail = byId('rail');
const slots = new Map();
let wanted = [];
let timer;

/**
 * Shows tickets, each {key, signature, action, draw}. It is drawn again when its signature changes; action names what
 * its main button does.
 */
export function show(tickets) {
  wanted = tickets;
  const before = new Map([...slots].map(([key, slot]) => [key, place(slot.node)]));
  const taken = new Set([...slots.values()].map((slot) => corner(slot.node)));
  const order = tickets.map(draw);
  keepOrDrop(order);
  order.forEach((slot, index) => {
    if (rail.children[index] !== slot.node) rail.insertBefore(slot.node, rail.children[index] ?? null);
    slot.node.querySelector('.position')?.replaceChildren(index < 10 ? String((index + 1) % 10) : '');
  });
  for (const slot of order) {
    const moved = before.has(slot.key) ? before.get(slot.key) !== place(slot.node) : taken.has(corner(slot.node));
    if (moved) slot.settledAt = performance.now() + SETTLE_MS;
  }
  byId('empty').hidden = order.length > 0;
  tick();
  refresh();
}

function draw(ticket) {
  const slot = slots.get(ticket.key) ?? { key: ticket.key, touchedAt: -Infinity, settledAt: 0, action: ticket.action };
  slots.set(ticket.key, slot);
  if (slot.signature !== ticket.signature || slot.gone) {
    const node = ticket.draw();
    node.dataset.key = ticket.key;
    node.classList.toggle('selected', Boolean(slot.node?.classList.contains('selected')));
    slot.node?.replaceWith(node);
    slot.node = node;
  }
  if (slot.action !== ticket.action) slot.settledAt = performance.now() + SETTLE_MS;
  return Object.assign(slot, { signature: ticket.signature, action: ticket.action, gone: false });
}

function keepOrDrop(order) {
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
const place = (node) => `${corner(node)},${node.offsetHeight}`;
const inert = (slot) => slot.gone || performance.now() < slot.settledAt;

function refresh() {
  const waiting = [...slots.values()].filter(inert);
  for (const slot of slots.values()) {
    slot.node.querySelectorAll('button').forEach((each) => each.setAttribute('aria-disabled', inert(slot)));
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

// Fingers and the bump bar both end here. Hammering on an inert ticket keeps it inert.
rail.addEventListener('click', (event) => {
  const slot = slots.get(event.target.closest('[data-key]')?.dataset.key);
  if (!slot) return;
  slot.touchedAt = performance.now();
  if (inert(slot)) {
    slot.settledAt = slot.touchedAt + SETTLE_MS;
    event.stopPropagation();
  }
}, true);

rail.addEventListener('scroll', refresh, { passive: true });
window.addEventListener('resize', refresh);

byId('out-of-view').addEventListener('click', () => {
  const atEnd = rail.scrollTop + rail.clientHeight >= rail.scrollHeight - 1;
  rail.scrollTo({ top: atEnd ? 0 : rail.scrollTop + rail.clientHeight * 0.85 });
});
