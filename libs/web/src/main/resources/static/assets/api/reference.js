// Each process describes its own routes. Behind a proxy the query picks the process, and the parts are joined here.
const answers = await Promise.allSettled(['kitchen', 'server', 'ledger'].map(async (service) => {
  const response = await fetch(`/v3/api-docs?service=${service}`);
  if (!response.ok) throw new Error(service);
  return response.json();
}));
const parts = answers.filter((answer) => answer.status === 'fulfilled').map((answer) => answer.value);
const [spec, ...others] = parts;
for (const other of others) {
  for (const [path, routes] of Object.entries(other.paths)) spec.paths[path] = { ...spec.paths[path], ...routes };
  Object.assign(spec.components.schemas, other.components.schemas);
}

const meta = (name) => document.querySelector(`meta[name="${name}"]`).content;
SwaggerUIBundle({
  ...(spec ? { spec } : { url: '/v3/api-docs' }),
  dom_id: '#reference',
  deepLinking: true,
  validatorUrl: null,
  tagsSorter: 'alpha',
  defaultModelsExpandDepth: 0,
  // Somebody who is signed in can try a route without a token.
  requestInterceptor(request) {
    request.headers[meta('csrf-header')] = meta('csrf-token');
    return request;
  },
});
