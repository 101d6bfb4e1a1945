// The dishes of the menu, and which of them a line is.
import { groupBy, looseName } from '../dishes.js';

/** What can be ordered now: the menu's dishes and today's specials. Each list is null until it has been fetched. */
export const onOffer = { dishes: null, specials: null };

export const allDishes = () => [...(onOffer.specials ?? []), ...(onOffer.dishes ?? [])];

/** The dishes that share their name with another, by id. */
let twins = new Map();

export function putOnOffer(lists) {
  Object.assign(onOffer, lists);
  const sameNames = groupBy(allDishes(), (dish) => looseName(dish.name)).filter((dishes) => dishes.length > 1);
  twins = new Map(sameNames.flat().map((dish) => [dish.id, dish]));
}

/** The dishes that a line may be. Only a line of release 0.1.0, which has no id, goes by its name and can be several. */
function candidates(line) {
  if (line.menuItem) return allDishes().filter((dish) => dish.id === line.menuItem);
  return line.contains ? [] : allDishes().filter((dish) => looseName(dish.name) === looseName(line.name));
}

export function dishOf(line) {
  const dishes = candidates(line);
  return dishes.find((dish) => Number(dish.price) === Number(line.unitPrice)) ?? dishes[0];
}

/** The allergens in a line's dish: those that the menu named when it was placed, and those that it names now. */
export function containedIn(line) {
  return [...new Set([...(line.contains ?? []), ...candidates(line).flatMap((dish) => dish.allergens ?? [])])];
}

/** The category of a line's dish, if that is needed to tell it from another dish with the same name. */
export function twinCategory(line) {
  return twins.get(line.menuItem)?.category;
}

export function leftTheMenu(line) {
  return Boolean(line.menuItem && onOffer.dishes && onOffer.specials && !dishOf(line));
}
