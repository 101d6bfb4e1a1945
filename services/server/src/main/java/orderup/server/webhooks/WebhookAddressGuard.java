package orderup.server.webhooks;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orderup.web.problems.HttpRefusal;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.core5.net.InetAddressUtils;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.web.util.matcher.IpAddressMatcher;
import org.springframework.stereotype.Component;

/**
 * Decides which addresses a webhook may call: public ones, and those that the operator lists. The HTTP client uses this
 * as its DNS resolver, so a host name cannot change its address between the check and the call.
 */
@Component
final class WebhookAddressGuard implements DnsResolver {
    private static final Pattern HOST_NAME = Pattern.compile("(?=.*[a-z])[a-z0-9_.-]+");
    private static final List<IpAddressMatcher> NON_PUBLIC_V4 = ranges(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "224.0.0.0/3");
    private static final List<IpAddressMatcher> GLOBAL_V6 = ranges("2000::/3");
    /** Teredo and 6to4 addresses, which can lead to any IPv4 address. */
    private static final List<IpAddressMatcher> TUNNELS = ranges("2001::/32", "2002::/16");
    /** A network without IPv4 uses these to reach the IPv4 address in their last four bytes. */
    private static final List<IpAddressMatcher> NAT64 = ranges("64:ff9b::/96");

    private final Set<String> allowedHosts = new HashSet<>();
    private final List<IpAddressMatcher> allowedRanges = new ArrayList<>();

    /** @param allowed host names, addresses and CIDR ranges, separated by commas */
    WebhookAddressGuard(@Value("${orderup.webhooks-allow:}") String allowed) {
        Pattern.compile(",")
                .splitAsStream(allowed)
                .map(entry -> normalize(entry.strip()))
                .filter(entry -> !entry.isEmpty())
                .forEach(this::allow);
    }

    /** Thrown before any connection is made, if none of the addresses of a host is permitted. */
    static final class AddressRefusedException extends UnknownHostException {
        AddressRefusedException(String host) {
            super(host + " is a loopback, private or link-local address, and --webhooks-allow does not list it");
        }
    }

    private void allow(String entry) {
        Matcher range = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?").matcher(entry);
        if (HOST_NAME.matcher(entry).matches()) {
            allowedHosts.add(entry);
        } else if (range.matches()
                && isAddress(range.group(1))
                && (range.group(2) == null || Integer.parseInt(range.group(2)) <= (entry.contains(":") ? 128 : 32))) {
            allowedRanges.add(new IpAddressMatcher(entry));
        } else {
            throw HttpRefusal.invalid(
                    "--webhooks-allow", "takes host names, addresses and CIDR ranges, and '" + entry + "' is none.");
        }
    }

    boolean permits(String host, InetAddress address) throws UnknownHostException {
        return allowedHosts.contains(normalize(host))
                || within(allowedRanges, address.getAddress())
                || isPublic(address.getAddress());
    }

    /** Checks a host that can be judged without a DNS look-up, so that a bad webhook is refused when it is created. */
    void checkWithoutLookup(String host) throws UnknownHostException {
        if (isAddress(normalize(host)) || normalize(host).equals("localhost")) {
            resolve(host);
        }
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        List<InetAddress> permitted = new ArrayList<>();
        for (InetAddress address : InetAddress.getAllByName(host)) {
            if (permits(host, address)) {
                permitted.add(address);
            }
        }
        if (permitted.isEmpty()) {
            throw new AddressRefusedException(host);
        }
        return permitted.toArray(InetAddress[]::new);
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }

    private static boolean isPublic(byte[] address) throws UnknownHostException {
        if (address.length == 4) {
            return !within(NON_PUBLIC_V4, address);
        }
        return within(NAT64, address)
                ? isPublic(Arrays.copyOfRange(address, 12, 16))
                : within(GLOBAL_V6, address) && !within(TUNNELS, address);
    }

    private static boolean within(List<IpAddressMatcher> ranges, byte[] address) throws UnknownHostException {
        String text = InetAddress.getByAddress(address).getHostAddress();
        return ranges.stream().anyMatch(range -> range.matches(text));
    }

    private static boolean isAddress(String host) {
        return InetAddressUtils.isIPv4(host) || InetAddressUtils.isIPv6(host);
    }

    /** Changes a host to lower case, and removes the brackets of an IPv6 address or the dot at the end of a name. */
    private static String normalize(String host) {
        return host.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]|\\.$", "");
    }

    private static List<IpAddressMatcher> ranges(String... cidrs) {
        return Stream.of(cidrs).map(IpAddressMatcher::new).toList();
    }
}
