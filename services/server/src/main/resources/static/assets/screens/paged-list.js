// Shows a list one page at a time, with as many entries on a page as its box can hold.

/** Hides all entries but those of one page, and returns the number of pages. After the last page comes the first. */
export function showListPage(list, number) {
  const entries = [...list.children];
  const showOnly = (some) => {
    const shown = new Set(some);
    entries.forEach((entry) => entry.toggleAttribute('hidden', !shown.has(entry)));
  };
  const pages = [];
  for (let rest = entries; rest.length > 0; rest = rest.slice(pages.at(-1).length)) {
    showOnly(rest);
    const { bottom } = list.getBoundingClientRect();
    const overflow = rest.findIndex((entry) => entry.getBoundingClientRect().bottom > bottom + 0.5);
    pages.push(overflow < 0 ? rest : rest.slice(0, Math.max(1, overflow)));
  }
  showOnly(pages[number % pages.length] ?? []);
  return Math.max(1, pages.length);
}
