// Recognizes orders that leave the building. The dining option is free text, which each till words in its own way.

// Delivery comes first, because "Delivery pickup" is handed to a driver.
const KINDS = {
  delivery: /\b(deliver|dlv|courier|domicilio|envio|reparto|uber|door ?dash|grub ?hub|postmates|just ?eat|glovo|rappi|didi|pedidos ?ya|entrega\b(?! en (mesa|tienda|local|mostrador)))/,
  toGo: /\b((to|2) ?go\b|take ?(out|away)|carry ?out|pick ?up|collect|curb ?side|drive ?(thr|up)|(para ?)?llevar|recog|retir)/,
};

/** 'delivery', 'toGo', or undefined for any other order. */
export function diningKind({ diningOption }) {
  const words = (diningOption ?? '').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/[^a-z0-9]+/g, ' ');
  return Object.keys(KINDS).find((kind) => KINDS[kind].test(words));
}
