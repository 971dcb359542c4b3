package proofplay.service.settings;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The site's address, for links that are read elsewhere. */
@Component
public class PublicAddress {
    private final String address;

    PublicAddress(@Value("${proofplay.public.url:}") String given) {
        address = given.strip().replaceFirst("/+$", "");
    }

    /** Whether {@code PROOFPLAY_PUBLIC_URL} is set. Without it, a link is only its path. */
    public boolean isKnown() {
        return !address.isEmpty();
    }

    public String of(String path) {
        return address + path;
    }
}
