package orderup.contracts;

/** The ages at which the timers of one station turn yellow and red. */
public record StationTimer(String station, int warnAfterSeconds, int lateAfterSeconds) {}
