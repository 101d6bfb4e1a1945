// Packs tickets into columns, and columns into pages. This is only arithmetic, on heights in pixels.

/**
 * Gives each ticket's cards, as {page, column, top, height, from, to, hasFooter, startsPage}. A card holds the rows from
 * `from` up to, but not including, `to`.
 *
 * A ticket is {rows, head, continuedHead, resumedHead, footer, goesOn, firstLine}: the heights of its rows, of an empty first
 * card, of an empty later card, of one that starts a page, of its buttons, and of the mark that says that it goes on; and
 * the index of its first line.
 */
export function pack(tickets, { columns, height, gap }) {
  let column = 0;
  let top = 0;
  const nextColumn = () => {
    column++;
    top = 0;
  };
  return tickets.map((ticket) => {
    const cards = [];
    const whole = ticket.rows.reduce((sum, row) => sum + row, ticket.head + ticket.footer);
    for (let from = 0; from < ticket.rows.length;) {
      const endsPage = column % columns === columns - 1;
      const startsPage = from > 0 && column % columns === 0;
      const card = fillCard(ticket, from, height - top, startsPage, endsPage);
      // A ticket that fits in one column is never spread over two pages.
      const keepWhole = endsPage && whole <= height && card.to < ticket.rows.length;
      const onlyHeading = card.to <= ticket.firstLine && top > height / 2;
      if (top > 0 && (card.height > height - top || keepWhole || onlyHeading)) {
        nextColumn();
        continue;
      }
      cards.push({ ...card, startsPage, page: Math.floor(column / columns), column: column % columns, top });
      from = card.to;
      if (from < ticket.rows.length) nextColumn();
      else top += card.height + gap;
    }
    return cards;
  });
}

/** The card with as many rows as there is room for, and at least one. A ticket has its buttons on each of its pages. */
function fillCard({ rows, head, continuedHead, resumedHead, footer, goesOn }, from, room, startsPage, endsPage) {
  let best;
  let filled = from === 0 ? head : startsPage ? resumedHead : continuedHead;
  for (let to = from + 1; to <= rows.length; to++) {
    filled += rows[to - 1];
    const last = to === rows.length;
    const hasFooter = last || endsPage;
    const height = filled + (hasFooter ? footer : 0) + (last ? 0 : goesOn);
    if (!best || height <= room) best = { from, to, height, hasFooter };
  }
  return best;
}
