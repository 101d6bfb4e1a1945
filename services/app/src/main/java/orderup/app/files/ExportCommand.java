package orderup.app.files;

import picocli.CommandLine.Command;

/** {@code orderup export}. */
@Command(name = "export", description = "Write history to a file.")
public final class ExportCommand {}
