// Remembers which rows of a ticket have been on the screen, so that nobody bumps or acknowledges what was never shown.

const linesOf = (row) => row.dataset.lines?.split(' ') ?? [];

/** A row that changes becomes another row, which has not been shown yet. */
const identity = (row) => [row.dataset.lines ?? row.textContent, row.dataset.changedIn, row.dataset.piece].join();

export class ShownRows {
  #rows = [];
  #shown = new Set();

  /** Notes on which page each of the ticket's rows now stands. */
  place(rows, cards) {
    this.#rows = cards.flatMap(({ from, to, page }) => rows.slice(from, to).map((row) => ({ id: identity(row), lines: linesOf(row), page })));
    this.#shown = new Set(this.#rows.map((row) => row.id).filter((id) => this.#shown.has(id)));
  }

  markShown(page) {
    this.#rows.filter((row) => row.page === page).forEach((row) => this.#shown.add(row.id));
  }

  /** Those of the lines, given by id, that stand on this page. */
  linesOn(page, ids) {
    return ids.filter((id) => this.#rows.some((row) => row.page === page && row.lines.includes(id)));
  }

  /**
   * The page to turn to before a step on these lines, or undefined if there is none. Without `ids`, the step concerns
   * all lines. The order's own details concern every step.
   */
  unreadPage(page, ids) {
    const concerned = ({ lines }) => !ids || lines.length === 0 || lines.some((id) => ids.includes(id));
    return this.#rows.find((row) => row.page !== page && !this.#shown.has(row.id) && concerned(row))?.page;
  }

  /** The same for an acknowledgement, which covers only the alerts that are on the screen at that moment. */
  pageWithAlerts(page, ids) {
    const here = this.linesOn(page, ids);
    return here.length > 0 ? this.unreadPage(page, here) : this.#rows.find((row) => row.lines.some((id) => ids.includes(id)))?.page;
  }
}
