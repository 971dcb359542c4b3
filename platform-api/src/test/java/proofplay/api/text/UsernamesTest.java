package proofplay.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsernamesTest {
    @ParameterizedTest
    @CsvSource({
        "marble, marbIe",
        "marble, marb1e",
        "marble, rnarble",
        "marble, MARBLE",
        "Oslo, 0slo",
        "wave, vvave",
        "a_b, a-b",
        "alice, al1ce"
    })
    void lookAlikesShareASkeleton(String name, String other) {
        assertThat(Usernames.skeleton(other)).isEqualTo(Usernames.skeleton(name));
    }

    @Test
    void storedSkeletonsDoNotChangeWithTheUnicodeTables() {
        assertThat(Usernames.skeleton("abcdefghijklmnopqrstuvwxyz0123456789_-"))
                .isEqualTo("abcdefghljklrnnopqrstuvwxyzol23456789--");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "proofpIay",
                "moderator",
                "Proofplay-Staff",
                "Pr00f_play",
                "m0der4tor7",
                "the_admin",
                "SiteAdmin",
                "adm1n",
                "admin2",
                "ADMlN",
                "staff",
                "Official",
                "mod"
            })
    void whatCouldPassForStaffIsReserved(String name) {
        assertThat(Usernames.reservedWordIn(name)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"badminton", "Stafford", "modest", "mod_maker", "solar-system", "marble"})
    void ordinaryNamesAreNot(String name) {
        assertThat(Usernames.reservedWordIn(name)).isEmpty();
    }
}
