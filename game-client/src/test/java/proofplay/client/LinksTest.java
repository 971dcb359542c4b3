package proofplay.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.client.screens.Place;

class LinksTest {
    @Test
    void aLinkNamesAServerAndALevelAndNothingElse() {
        Place.Link link = Links.parse(
                "PROOFPLAY://play/?level=BCDF-2345&token=x&server=https%3A%2F%2Fname%40Play.Example%3A8443%2Fpath");
        assertThat(link.id()).isEqualTo("bcdf2345");
        assertThat(link.server().server()).hasToString("https://play.example:8443");
    }

    @ParameterizedTest
    @CsvSource({
        "proofplay://delete?server=a.example&level=bcdf2345, has the form",
        "proofplay://play, has the form",
        "proofplay://play?server=a.example&level=../../x, names no level",
        "proofplay://play?level=bcdf2345, not a server address",
        "proofplay://play?server=file%3A%2F%2Fhost%2Fetc&level=bcdf2345, not a server address"
    })
    void aBadLinkIsRefusedWithItsReason(String link, String reason) {
        assertThatIllegalArgumentException().isThrownBy(() -> Links.parse(link)).withMessageContaining(reason);
    }
}
