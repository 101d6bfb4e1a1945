// The Recall button, which undoes a recent bump or serve.
import { ask, byId, el, fill, t } from '../page/dom.js';
import { board } from './board.js';
import { equalLines } from './dishes.js';
import { asOne } from './line.js';
import { showListPage } from './paged-list.js';
import { step } from './steps.js';
import { title } from './ticket.js';

const MAX_CHOICES = 30;
const MAX_DISHES = 3;
const DEBOUNCE_MS = 1000;

function choice({ order, items }, index) {
  const dishes = equalLines(items).map(asOne).map((item) => `${item.quantity}× ${item.name}`);
  return el('button.choice', { value: String(index) },
    el('b', {}, title(order)), ' ',
    el('span', {}, dishes.length > MAX_DISHES && t('recall.lines', dishes.length), ' ', dishes.slice(0, MAX_DISHES).join(', ')));
}

/**
 * Sets up the Recall button for lines with the status `from`, which is cooked or served. Returns a function that
 * recalls the latest of them, for the bump bar.
 */
export function offerRecall(from, isShownHere = () => true) {
  const recall = ({ order, items }) => step(order, 'recall', items, { from });

  /** The groups of lines that were bumped or served together, latest first. */
  function bumps() {
    const found = new Map();
    for (const order of [...board.orders.values(), ...board.recent.values()]) {
      for (const item of order.items.filter((each) => each.status === from && isShownHere(each))) {
        const at = item[`${from}At`];
        if (!found.has(at + order.id)) found.set(at + order.id, { order, at: Date.parse(at), items: [] });
        found.get(at + order.id).items.push(item);
      }
    }
    return [...found.values()].sort((a, b) => b.at - a.at).slice(0, MAX_CHOICES);
  }

  let page = 0;
  const showChoices = () => {
    byId('recall-older').hidden = showListPage(byId('recall-choices'), page) === 1;
  };
  byId('recall-older').addEventListener('click', () => {
    page++;
    showChoices();
  });
  byId('recall').addEventListener('click', async () => {
    const choices = bumps();
    fill(byId('recall-choices'), choices.length === 0 && el('p', {}, t('recall.none')), choices.map(choice));
    const asked = ask(byId('recall-dialog'));
    page = 0;
    showChoices();
    const answer = await asked;
    if (answer) recall(choices[answer.choice]);
  });

  let pressedAt = -Infinity;
  return () => {
    const [latest] = bumps();
    // A key that registers twice must not bring back a second ticket.
    if (latest && performance.now() - pressedAt > DEBOUNCE_MS) recall(latest);
    pressedAt = performance.now();
  };
}
