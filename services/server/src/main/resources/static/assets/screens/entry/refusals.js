// Reads the kitchen's refusals for a waiter.

/** In every language, a refusal for lack of stock ends with a sentence that tells a programmer how to override it. */
const FORCE_HINT = /\s[^.]*"force": true[^.]*\.$/;

export const isSoldOut = (answer) => ['soldOut', 'soldOutAfter'].includes(answer.body?.rule);

/** A sign-in in another tab changes the CSRF token, and this page gets the new one only when it is loaded again. */
export const needsReload = (answer) => answer.status === 403 && Boolean(answer.body?.detail?.includes('X-CSRF-TOKEN'));

export const reasonFor = (answer) => answer.problem.replace(FORCE_HINT, '');
