package orderup.contracts;

/**
 * A station got a new name.
 *
 * @param version the first version of the restaurant that has the new name
 */
public record StationRename(int version, String from, String to) {}
