// The order entry screen. On a phone it has three tabs, and a wider screen shows them side by side.
import { byId } from '../../page/dom.js';
import { board, watch } from '../board.js';
import { showWait } from '../today.js';
import { clashWarning } from './allergies.js';
import { addLine, addTo, draftAllergies, editRefused, showDraft } from './draft.js';
import { ordersWithFoodReady, showFoodReady } from './food-ready.js';
import { whenRemembered } from './known-orders.js';
import { editLine } from './line-editor.js';
import { offerMenu } from './menu.js';
import { showOpenOrders, unfold } from './open-orders.js';
import { offerSearch } from './order-search.js';
import { keepSending } from './unsent.js';

const tabs = [...document.querySelectorAll('[data-tab]')];

function open(name) {
  byId('entry').dataset.showing = name;
  tabs.forEach((tab) => tab.setAttribute('aria-pressed', tab.dataset.tab === name));
}

function clearSearch(id) {
  if (!byId(id).value) return;
  byId(id).value = '';
  byId(id).dispatchEvent(new Event('input'));
}

function show() {
  showDraft();
  if (!board.restaurant) return;
  showOpenOrders((order) => {
    addTo(order);
    open('menu');
  });
}

/** A dish that a guest at the table must not eat is never added with one tap: the dialog opens, with its warning. */
function add(line) {
  if (clashWarning(line, draftAllergies().flatMap((allergy) => allergy.allergens))) customize(line);
  else addLine(line);
}

async function customize(line) {
  const changes = await editLine(line, draftAllergies());
  if (changes) addLine({ ...line, ...changes });
}

const loadMenu = offerMenu({ onAdd: add, onCustomize: customize, onLoad: show });
tabs.forEach((tab) => tab.addEventListener('click', () => open(tab.dataset.tab)));
byId('send').addEventListener('click', () => {
  clearSearch('search');
  open('menu');
  byId('menu-pane').scrollTop = 0;
});
byId('food-ready').addEventListener('click', () => {
  clearSearch('find-order');
  open('open');
  unfold(ordersWithFoodReady());
});
offerSearch(show);
whenRemembered(show);
keepSending((draft) => {
  editRefused(draft);
  open('draft');
});
watch(() => {
  show();
  showFoodReady();
}, loadMenu);
showWait();
