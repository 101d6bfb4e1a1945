// Which station a name stands for. These rules are the same as those of Restaurant.java.
import { board } from './board.js';

const same = (a, b) => a.toLowerCase() === b.toLowerCase();

/** What a station was last called, even if it has been removed since. */
export function latestName(name) {
  return (board.restaurant.stationRenames ?? []).reduce((current, { from, to }) => (same(from, current) ? to : current), name);
}

/** The station with this name, or the one that had the name before it was renamed. Undefined if there is none. */
export function findStation(name) {
  const named = (wanted) => board.restaurant.stations.find((station) => same(station, wanted));
  return named(name) ?? named(latestName(name));
}

/** The station that shows a line. A line for a station that does not exist goes to the first, so that somebody sees it. */
export const stationOf = (item) => findStation(item.station) ?? board.restaurant.stations[0];

/** The station that a line is meant for, whether or not it exists. */
export const ownerOf = (item) => findStation(item.station) ?? item.station;

/** The ages, {warnAfterSeconds, lateAfterSeconds}, at which a station's timers turn yellow and red. */
export function timersOf(station) {
  return board.restaurant.stationTimers?.find((timers) => findStation(timers.station) === station) ?? board.restaurant;
}
