package orderup.staff.roster;

/**
 * An entry of a roster file, with the number by which error messages refer to it.
 *
 * @param row the row in a table, or the position among the records of any other file
 */
record NumberedEntry(int row, RosterEntry entry) {}
