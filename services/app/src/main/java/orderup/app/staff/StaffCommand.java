package orderup.app.staff;

import picocli.CommandLine.Command;

/** {@code orderup staff}. */
@Command(name = "staff", description = "Work with the staff.")
public final class StaffCommand {}
