// Values that a screen keeps in the browser. A browser may refuse to store them, and the screen must work all the same.

/** @param area 'localStorage' for the device, or 'sessionStorage' for this tab */
export function load(area, key) {
  try {
    return JSON.parse(window[area].getItem(`orderup.${key}`));
  } catch {
    return null;
  }
}

export function save(area, key, value) {
  try {
    window[area].setItem(`orderup.${key}`, JSON.stringify(value));
  } catch {
    // The value then lasts until the page is loaded again.
  }
}
