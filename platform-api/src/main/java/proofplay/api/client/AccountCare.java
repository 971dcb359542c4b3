package proofplay.api.client;

import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.Losses;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.DeviceApproval;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.LinkCheck;
import proofplay.api.wire.account.NewAccount;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.RecoveryCodes;
import proofplay.api.wire.account.RecoveryEmail;
import proofplay.api.wire.account.Safety;
import proofplay.api.wire.account.TokenInfo;
import proofplay.api.wire.account.TokenTerms;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;

/** Calls that keep an account safe, recover it, or end it. */
public final class AccountCare {
    private final Transport transport;

    AccountCare(Transport transport) {
        this.transport = transport;
    }

    /** Makes an account, and returns its first recovery codes, which are to be shown to its holder. */
    public RecoveryCodes register(Credentials credentials) {
        return register(new NewAccount(credentials.username(), credentials.password(), null));
    }

    /** The same, with an invitation. */
    public RecoveryCodes register(NewAccount account) {
        JsonNode made = transport.call("POST", Route.of("accounts"), Body.json(account), new TypeReference<>() {});
        return new RecoveryCodes(
                made.path("recoveryCodes").valueStream().map(JsonNode::asString).toList());
    }

    public Safety safety() {
        return transport.get(Route.of("me", "safety"), new TypeReference<>() {});
    }

    /** Changes the password, and revokes every other token. */
    public void changePassword(String password, String newPassword) {
        transport.send("PUT", Route.of("me", "password"), Body.json(new Confirmed(password, newPassword, null)));
    }

    /** Replaces the recovery codes. */
    public RecoveryCodes newRecoveryCodes(String password) {
        return transport.call(
                "POST", Route.of("me", "recovery-codes"), Body.json(Confirmed.by(password)), new TypeReference<>() {});
    }

    /** Sends a confirmation to a new address, or with an empty one, forgets the present address. */
    public void changeEmail(String password, String email) {
        transport.send("PUT", Route.of("me", "email"), Body.json(new Confirmed(password, null, email)));
    }

    public void confirmEmail(String code) {
        transport.send("POST", Route.of("email-confirmations"), Body.json(new Code(code)));
    }

    /** For an email address, the answer is the same whether or not an account has it. */
    public void mailRecoveryLink(String usernameOrEmail) {
        transport.send("POST", Route.of("recovery-emails"), Body.json(new RecoveryEmail(usernameOrEmail, null)));
    }

    /** Refuses with 410 a link whose code no longer works, and uses nothing up. */
    public void checkLink(LinkCheck link) {
        transport.send("POST", Route.of("link-checks"), Body.json(link));
    }

    public void recover(Recovery recovery) {
        transport.send("POST", Route.of("recoveries"), Body.json(recovery));
    }

    public Page<TokenInfo> tokens(@Nullable String cursor) {
        return transport.get(Route.of("me", "tokens").with("cursor", cursor), new TypeReference<>() {});
    }

    public void revoke(long token) {
        transport.send("DELETE", Route.of("me", "tokens", token), null);
    }

    /** Begins a sign-in on a device that is to see no password. */
    public DeviceCode startDeviceSignIn() {
        return transport.call("POST", Route.of("device-codes"), null, new TypeReference<>() {});
    }

    public DeviceCode startDeviceSignIn(TokenTerms terms) {
        return transport.call("POST", Route.of("device-codes"), Body.json(terms), new TypeReference<>() {});
    }

    /** What the device with this code asks for. */
    public TokenTerms deviceTerms(String userCode) {
        return transport.call(
                "POST", Route.of("me", "device-terms"), Body.json(new Code(userCode)), new TypeReference<>() {});
    }

    /** Makes a token that has a name and scopes. */
    public IssuedToken issueToken(TokenTerms terms) {
        return transport.call("POST", Route.of("me", "tokens"), Body.json(terms), new TypeReference<>() {});
    }

    /** The device's token, or empty while nobody has approved it. An expired or used code is refused with 410. {@link DevicePolling} paces the calls. */
    public Optional<IssuedToken> pollDeviceSignIn(DeviceCode code) {
        byte[] answer = transport.send("POST", Route.of("device-tokens"), Body.json(new Code(code.deviceCode())));
        return answer.length == 0
                ? Optional.empty()
                : Optional.of(transport.read(answer, new TypeReference<IssuedToken>() {}));
    }

    /** Gives the device no staff powers. */
    public void approveDevice(String userCode) {
        approveDevice(new DeviceApproval(userCode, false));
    }

    public void approveDevice(DeviceApproval approval) {
        transport.send("POST", Route.of("me", "devices"), Body.json(approval));
    }

    /** Close it once the last level has its verdict. */
    public ImportLease beginImport() {
        return new ImportLease(transport);
    }

    /** Writes everything stored about the caller, as a ZIP archive. */
    public void export(OutputStream into) {
        transport.copy(Route.of("me", "export"), into);
    }

    /** What others would lose with the caller's levels if the account were deleted. */
    public Losses losses() {
        return transport.get(Route.of("me", "losses"), new TypeReference<>() {});
    }

    public void delete(String password) {
        transport.send("POST", Route.of("me", "deletion"), Body.json(Confirmed.by(password)));
    }
}
