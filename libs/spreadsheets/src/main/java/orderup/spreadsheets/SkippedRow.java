package orderup.spreadsheets;

/** A row that was left out, and why. */
public record SkippedRow(int row, String reason) {}
