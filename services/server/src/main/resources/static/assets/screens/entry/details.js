// The fields that say whose an order is. The draft and the dialog of a sent order both have them.

export const DETAILS = ['table', 'guest', 'diningOption', 'note'];

export const detailsOf = (form) => Object.fromEntries(DETAILS.map((name) => [name, form.elements[name].value.trim() || null]));
