// The settings page.
import { call } from '../page/api.js';
import { byId, el, fill } from '../page/dom.js';
import { listOf, onSubmit, report } from './forms.js';

const pick = (fields, ...names) => Object.fromEntries(names.map((name) => [name, fields.get(name).trim()]));
const PLACE = ['timeZone', 'currency', 'country', 'dayStartsAt'];

for (const input of document.querySelectorAll('[data-seconds]')) input.value = Number((input.dataset.seconds / 60).toFixed(2));
fill(byId('zones'), Intl.supportedValuesOf('timeZone').map((value) => el('option', { value })));

onSubmit('settings', async (fields) => report(await call('PATCH', '', {
  ...pick(fields, 'name', ...PLACE),
  stations: listOf(fields.get('stations'), '\n'),
  warnAfterSeconds: Math.round(fields.get('warn') * 60),
  lateAfterSeconds: Math.round(fields.get('late') * 60),
})));

// A new restaurant starts in this one's zone and currency, and opens on its own settings.
onSubmit('another', async (fields) => {
  const body = { id: fields.get('short'), name: fields.get('name'), ...pick(new FormData(byId('settings')), ...PLACE) };
  if (report(await call('POST', '', body, { base: '/api/v1/restaurants' }), 'another-outcome')) location.assign(`/r/${body.id}/settings`);
});
