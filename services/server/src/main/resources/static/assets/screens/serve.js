// The waiter's screen. It shows which dishes are ready, where they go, and who cooked them.
import { button, el, t } from '../page/dom.js';
import { board, byUrgency, watch } from './board.js';
import { chime } from './chime.js';
import { show } from './rail.js';
import { offerRecall } from './recall.js';
import { step } from './steps.js';
import { earliest, lineBody, signature, ticket } from './ticket.js';

function draw({ order, since, ready }) {
  const coming = order.items.filter((item) => item.status === 'queued' || item.status === 'cooking').length;
  return ticket(order, since, [
    el('ul', {}, ready.map((item) => el('li.line', {}, lineBody(item, []), el('span.by', {}, t('serve.cookedBy', item.cook))))),
    coming > 0 && el('p.note', {}, t('serve.coming', coming)),
  ], button(t('serve.serve'), () => step(order, 'serve', ready), 'main'));
}

offerRecall('served');
watch(() => {
  const runs = [...board.orders.values()]
    .map((order) => ({ order, ready: order.items.filter((item) => item.status === 'cooked') }))
    .filter(({ ready }) => ready.length > 0)
    .map((run) => ({ ...run, since: earliest(run.ready, 'cookedAt') }))
    .sort(byUrgency);
  show(runs.map((run) => ({ key: run.order.id, signature: signature(run.order), action: 'serve', draw: () => draw(run) })));
  chime(new Map(runs.flatMap((run) => run.ready).map((item) => [item.id, 'fresh'])));
});
