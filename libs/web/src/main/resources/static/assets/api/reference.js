import { csrfHeaders } from '../csrf.js';

// Each process describes only its own routes. Behind a proxy, the query selects the process.
// This script merges the parts into one document.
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

SwaggerUIBundle({
  ...(spec ? { spec } : { url: '/v3/api-docs' }),
  dom_id: '#reference',
  deepLinking: true,
  validatorUrl: null,
  tagsSorter: 'alpha',
  defaultModelsExpandDepth: 0,
  // Somebody who is signed in can try a route without a token.
  requestInterceptor(request) {
    Object.assign(request.headers, csrfHeaders());
    return request;
  },
});
