// The order entry screen. On a phone it has three tabs, and a wider screen shows them side by side.
import { byId } from '../../page/dom.js';
import { watch } from '../board.js';
import { showWait } from '../today.js';
import { addLine, addTo, showDraft, editRefused } from './draft.js';
import { offerMenu } from './menu.js';
import { showOpenOrders } from './open-orders.js';
import { keepSending } from './unsent.js';

const tabs = [...document.querySelectorAll('[data-tab]')];

function open(name) {
  byId('entry').dataset.showing = name;
  tabs.forEach((tab) => tab.setAttribute('aria-pressed', tab.dataset.tab === name));
}

const showOrders = () => showOpenOrders((order) => {
  addTo(order);
  open('menu');
});

const loadMenu = offerMenu(addLine);
tabs.forEach((tab) => tab.addEventListener('click', () => open(tab.dataset.tab)));
byId('send').addEventListener('click', () => open('menu'));
byId('find-order').addEventListener('input', showOrders);
keepSending((draft) => {
  editRefused(draft);
  open('draft');
});
watch(showOrders, () => {
  loadMenu();
  showDraft();
});
showWait();
