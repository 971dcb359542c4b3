package proofplay.api.wire.account;
/**
 * A sign-in that waits for approval on the site.
 *
 * @param deviceCode the secret with which the device asks for its token
 * @param userCode what the person types at {@code path} on the site
 * @param interval seconds to wait between asking
 */
public record DeviceCode(String deviceCode, String userCode, String path, int expiresIn, int interval) {}
