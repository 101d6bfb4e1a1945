package orderup.platform.files;

/** A row that was left out, and why. */
public record Skipped(int row, String reason) {}
