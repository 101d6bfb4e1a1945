package orderup.app.files;

import picocli.CommandLine.Command;

/** {@code orderup menu}. */
@Command(name = "menu", description = "Work with the menu.")
public final class MenuCommand {}
