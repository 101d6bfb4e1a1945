// A bump bar acts as a keyboard. Digits and arrows select a ticket, and the other keys press the ticket's buttons.
import { byId } from '../page/dom.js';

const rail = byId('rail');
const MOVES = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

function select(ticket) {
  if (!ticket) return;
  rail.querySelector('.selected')?.classList.remove('selected');
  ticket.classList.add('selected');
  ticket.scrollIntoView({ block: 'nearest' });
}

/** Scrolls within a ticket that is taller than the screen. Returns false if there is no more of it to show. */
function scrollWithin(ticket, direction) {
  const view = rail.getBoundingClientRect();
  const box = ticket.getBoundingClientRect();
  const hidden = direction > 0 ? box.bottom - view.bottom : view.top - box.top;
  if (hidden > 1) rail.scrollBy({ top: direction * Math.min(hidden, view.height * 0.7) });
  return hidden > 1;
}

export function listenToBumpBar(recallLatest) {
  // A tapped button must not keep the focus, or Enter on the bump bar would press that button again.
  document.addEventListener('mousedown', (event) => {
    if (event.target.closest('button') && !event.target.closest('dialog')) event.preventDefault();
  });
  document.addEventListener('keydown', (event) => {
    const elsewhere = event.target.closest('dialog, select') || event.ctrlKey || event.metaKey || event.altKey;
    const activates = event.key === 'Enter' || event.key === ' ';
    if (elsewhere || (activates && event.target.closest('a, button, summary'))) return;
    const tickets = [...rail.children];
    const current = rail.querySelector('.selected') ?? tickets[0];
    if (/^\d$/.test(event.key)) {
      select(tickets[(Number(event.key) + 9) % 10]);
    } else if (event.key in MOVES) {
      const move = MOVES[event.key];
      const scrolled = current && /Up|Down/.test(event.key) && scrollWithin(current, move);
      if (!scrolled) select(tickets[tickets.indexOf(current) + move] ?? current);
    } else if (activates || event.key.toLowerCase() === 's') {
      select(current);
      if (!event.repeat) current?.querySelector(activates ? '.main' : '.start')?.click();
    } else if (event.key.toLowerCase() === 'r' || event.key === 'Backspace') {
      recallLatest();
    } else {
      return;
    }
    event.preventDefault();
  });
}
