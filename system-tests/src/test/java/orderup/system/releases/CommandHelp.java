package orderup.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.testkit.process.CommandProcess;
import orderup.testkit.process.UnpackedJar;

/** Reads the commands, their flags and their defaults from {@code --help}, as one line for each fact. */
final class CommandHelp {
    static final String REQUIRES = " requires ";
    static final String READS = " reads ";

    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)");
    private static final Pattern FLAG = Pattern.compile(" {2,6}(?:(-\\w), )?(--[a-z-]+)(=?).*");
    private static final Pattern ARGUMENT = Pattern.compile(" {6}\\[?[A-Z].*");
    private static final Pattern DEFAULT = Pattern.compile(" +Default: (\\S*[^.\\]\\s])");

    private CommandHelp() {}

    /** @param tried the environment variables to try on the flags that they are named after */
    static Set<String> describe(Predicate<String> tried) {
        return new TreeSet<>(describe("orderup", tried));
    }

    private static List<String> describe(String command, Predicate<String> tried) {
        String help = help(command, Map.of());
        List<String> facts = new ArrayList<>(List.of(command));
        required(help).forEach(word -> facts.add(command + REQUIRES + word));
        Map<String, String> environment = new HashMap<>();
        int arguments = 0;
        for (String line : help.lines().toList()) {
            Matcher flag = FLAG.matcher(line);
            if (flag.matches()) {
                facts.add(command + " " + flag.group(2) + (flag.group(3).isEmpty() ? "" : " VALUE"));
                if (flag.group(1) != null) {
                    facts.add(command + " " + flag.group(1));
                }
                if (!flag.group(3).isEmpty() && tried.test(variable(flag.group(2)))) {
                    environment.put(variable(flag.group(2)), trialValue(flag.group(2)));
                }
            } else if (ARGUMENT.matcher(line).matches()) {
                arguments++;
                facts.add(command + " takes argument " + arguments);
            }
        }
        defaults(help).forEach((flag, value) -> facts.add(command + " " + flag + " defaults to " + value));
        if (!environment.isEmpty()) {
            // The help shows a value from the environment as the flag's default.
            defaults(help(command, environment)).forEach((flag, value) -> {
                if (value.equals(trialValue(flag))) {
                    facts.add(command + " " + flag + READS + variable(flag));
                }
            });
        }
        subcommands(help).parallelStream()
                .map(name -> describe(command + " " + name, tried))
                .toList()
                .forEach(facts::addAll);
        return facts;
    }

    private static List<String> subcommands(String help) {
        int start = help.indexOf("\nCommands:");
        return start < 0
                ? List.of()
                : SUBCOMMAND
                        .matcher(help.substring(start))
                        .results()
                        .map(name -> name.group(1))
                        .toList();
    }

    /** The flags and arguments that stand outside brackets in the usage line. */
    private static List<String> required(String help) {
        String usage = help.lines().findFirst().orElseThrow().replace("Usage:", "");
        while (usage.contains("[")) {
            usage = usage.replaceAll("\\[[^\\[\\]]*]", "");
        }
        List<String> required = new ArrayList<>();
        int arguments = 0;
        for (String word : usage.split(" +", -1)) {
            if (word.startsWith("--")) {
                required.add(word.split("=", 2)[0]);
            } else if (word.matches("[A-Z<].*")) {
                arguments++;
                required.add("argument " + arguments);
            }
        }
        return required;
    }

    private static Map<String, String> defaults(String help) {
        Map<String, String> defaults = new HashMap<>();
        String current = "argument";
        for (String line : help.lines().toList()) {
            Matcher flag = FLAG.matcher(line);
            Matcher value = DEFAULT.matcher(line);
            if (flag.matches()) {
                current = flag.group(2);
            } else if (value.matches()) {
                defaults.put(current, value.group(1));
            }
        }
        return defaults;
    }

    private static String variable(String flag) {
        return "ORDERUP_" + flag.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
    }

    /** A value that the flag accepts, and that is not its default. */
    private static String trialValue(String flag) {
        return flag.equals("--services") ? "ledger" : "4711";
    }

    private static String help(String command, Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("JAVA_TOOL_OPTIONS", "-Dpicocli.usage.width=2000");
        CommandProcess cli = UnpackedJar.start(
                environment, Stream.of((command + " --help").split(" ")).skip(1).toList());
        assertThat(cli.status()).as(cli::err).isZero();
        return cli.out();
    }
}
