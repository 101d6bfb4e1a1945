package orderup.app.files;

import picocli.CommandLine.Command;

/** {@code orderup import}. */
@Command(name = "import", description = "Record an order file as history.")
public final class ImportCommand {}
