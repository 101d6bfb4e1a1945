package orderup.server.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the guard on given addresses only. No test here looks up a name or opens a connection. */
class WebhookAddressGuardTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1",
                "127.255.0.9",
                "0.0.0.0",
                "10.1.2.3",
                "172.16.0.1",
                "172.31.255.255",
                "192.168.1.1",
                "169.254.7.7",
                "100.64.0.1",
                "198.18.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::1",
                "::",
                "fe80::1",
                "fc00::1",
                "fd12::1",
                "ff02::1",
                "::ffff:127.0.0.1",
                "::10.0.0.1",
                "64:ff9b::10.0.0.1",
                "2002:7f00:1::",
                "2001::1"
            })
    void innerAddressesAreRefusedWhateverTheirName(String address) throws UnknownHostException {
        assertThat(permits("", "hooks.example", address)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "203.0.113.5",
                "172.15.255.255",
                "172.32.0.0",
                "100.128.0.0",
                "2001:db8::1",
                "64:ff9b::203.0.113.5"
            })
    void othersAreNot(String address) throws UnknownHostException {
        assertThat(permits("", "hooks.example", address)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.0.0.0/24            | till.lan  | 10.0.0.200 | true
            10.0.0.0/24            | till.lan  | 10.0.1.1   | false
            10.0.0.7, 10.0.0.9     | till.lan  | 10.0.0.9   | true
            Till.lan               | till.lan. | 10.9.9.9   | true
            till.lan               | atill.lan | 10.9.9.9   | false
            fd00::/8               | till.lan  | fd12::1    | true
            [::1]                  | [::1]     | ::1        | true
            127.0.0.1              | [::1]     | ::1        | false
            """)
    void theOperatorsListAllowsJustWhatItNames(String allowed, String host, String address, boolean permitted)
            throws UnknownHostException {
        assertThat(permits(allowed, host, address)).isEqualTo(permitted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.0.0.0/33", "10.0.0", "http://till.lan", "till.lan:8080", "*", "till.lan/8"})
    void aMistakeInTheListIsNamed(String entry) {
        assertThatThrownBy(() -> new WebhookAddressGuard("10.0.0.1," + entry))
                .hasMessageContainingAll("--webhooks-allow", entry);
    }

    private static boolean permits(String allowed, String host, String address) throws UnknownHostException {
        return new WebhookAddressGuard(allowed).permits(host, InetAddress.getAllByName(address)[0]);
    }
}
