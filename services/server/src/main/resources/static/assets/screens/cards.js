// Measures a ticket's pieces, and puts them together as the cards that stand in the columns.
import { el, fill, t } from '../page/dom.js';

const heightOf = (node) => node.getBoundingClientRect().height;
const goesOn = () => el('p.goes-on', {}, t('ticket.goesOn'));

/** The card for some of a ticket's rows. */
export function buildCard(drawing, { from, to, hasFooter, startsPage }) {
  const card = drawing.card(from > 0, startsPage);
  fill(card.querySelector('ul'), drawing.rows.slice(from, to));
  if (to < drawing.rows.length) card.append(goesOn());
  if (hasFooter) card.append(drawing.footer());
  return card;
}

/** The heights that `pack` needs, for each drawing. A row that no column could hold is first cut into several. */
export function measure(drawings, rail, columnHeight) {
  // All are put on the page before any is measured, so that the browser lays the page out only once.
  const samples = drawings.map((drawing) => {
    const whole = buildCard(drawing, { from: 0, to: drawing.rows.length, hasFooter: true });
    const [first, later, resumed, mark] = [drawing.card(false), drawing.card(true), drawing.card(true, true), goesOn()];
    whole.append(mark);
    rail.append(whole, first, later, resumed);
    return { drawing, whole, first, later, resumed, mark };
  });
  const sizes = samples.map(({ drawing, whole, first, later, resumed, mark }) => {
    const size = {
      head: heightOf(first), continuedHead: heightOf(later), resumedHead: heightOf(resumed),
      footer: heightOf(whole.querySelector('footer')), goesOn: heightOf(mark),
    };
    const room = columnHeight - Math.max(size.head, size.resumedHead) - size.footer - size.goesOn;
    drawing.rows = drawing.rows.flatMap((row) => (heightOf(row) > room ? cut(row, room / 4) : row));
    return { ...size, rows: drawing.rows.map(heightOf), firstLine: drawing.rows.findIndex((row) => row.dataset.lines) };
  });
  samples.forEach(({ whole, first, later, resumed }) => [whole, first, later, resumed].forEach((card) => card.remove()));
  return sizes;
}

/** Cuts a row between its lines of text, into pieces of about this height. */
function cut(row, height) {
  // A part of a line must not bump all of it.
  const button = row.querySelector('button');
  button?.replaceWith(...button.childNodes);
  const pieces = [row];
  for (let piece = row; ;) {
    piece.classList.add('piece');
    const range = textBelow(piece, piece.getBoundingClientRect().top + height);
    if (!range) break;
    range.setEnd(piece, piece.childNodes.length);
    const rest = piece.cloneNode(false);
    rest.append(range.extractContents());
    piece.after(rest);
    pieces.push(piece = rest);
  }
  pieces.forEach((piece, index) => Object.assign(piece.dataset, { piece: `${index + 1}/${pieces.length}` }));
  return pieces;
}

/** A range that starts at the first character which reaches below `limit`. The first line of text always stays above. */
function textBelow(row, limit) {
  const range = document.createRange();
  const boxAt = (text, offset) => {
    range.setStart(text, offset);
    range.setEnd(text, offset + 1);
    return range.getBoundingClientRect();
  };
  const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
  let firstLine;
  while (walker.nextNode()) {
    const text = walker.currentNode;
    for (let offset = 0; offset < text.length; offset++) {
      const box = boxAt(text, offset);
      // A quantity is never parted from its dish.
      if (box.width === 0 || text.parentElement.closest('.dish > b')) continue;
      firstLine ??= box;
      if (box.bottom > limit && box.top > firstLine.top + firstLine.height / 2) {
        // An element that would be left empty goes along with its text.
        let node = text;
        while (offset === 0 && node.parentNode !== row && !node.previousSibling) node = node.parentNode;
        if (offset === 0) range.setStartBefore(node);
        return range;
      }
    }
  }
  return null;
}
