package proofplay.service.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "file:///etc/passwd",
                "example.org",
                "https://me:pw@example.org",
                "https://",
                "https://example.org:99999",
                "https://exa mple.org"
            })
    void onlyAPlainWebAddressIsTaken(String address) {
        assertThatThrownBy(() -> Addresses.require(address)).isInstanceOf(Refusal.class);
    }

    /** These are only parsed. */
    @ParameterizedTest
    @CsvSource({
        "169.254.7.7, true",
        "fe80::7, true",
        "0.0.0.0, true",
        "224.0.0.7, true",
        "127.0.0.1, false",
        "192.0.2.7, false"
    })
    void linkLocalAndMulticastHostsAreForbidden(String host, boolean forbidden) throws IOException {
        assertThat(Addresses.isForbidden(InetAddress.getByName(host))).isEqualTo(forbidden);
    }
}
