package proofplay.api.client;

import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.Authenticator;
import proofplay.api.wire.account.Code;
import proofplay.api.wire.account.Confirmed;
import proofplay.api.wire.account.RecoveryCodes;
import proofplay.api.wire.account.SignIn;
import proofplay.api.wire.account.SignInMethods;
import proofplay.api.wire.account.SignInStep;
import tools.jackson.core.type.TypeReference;

/** Calls for signing in by steps, and for an account's providers and second factor. */
public final class SignInCalls {
    private final Transport transport;

    SignInCalls(Transport transport) {
        this.transport = transport;
    }

    /** Whether a refusal of {@link ProofplayClient#signIn} asks for a code, to be given {@link #atOnce}. */
    public static boolean asksForCode(ApiException.Refused refusal) {
        return SignIn.CODE_NEEDED.equals(refusal.problem().title());
    }

    public IssuedToken atOnce(SignIn given) {
        return transport.call("POST", Route.of("tokens"), Body.json(given), new TypeReference<>() {});
    }

    public SignInStep begin(Credentials credentials) {
        return step(Route.of("sign-ins"), credentials);
    }

    public SignInStep depart(String provider, String returnTo) {
        return step(Route.of("sign-ins", "departures"), new SignInStep.Departure(provider, returnTo, null));
    }

    /** The same, to link the caller's account. The return must be told with the same account's token. */
    public SignInStep link(SignInStep.Departure departure) {
        return step(Route.of("me", "identities"), departure);
    }

    public SignInStep returned(SignInStep.Return given) {
        return step(Route.of("sign-ins", "returns"), given);
    }

    public SignInStep answer(SignInStep.Answer given) {
        return step(Route.of("sign-ins", "answers"), given);
    }

    public SignInMethods methods() {
        return transport.get(Route.of("me", "sign-in-methods"), new TypeReference<>() {});
    }

    public void unlink(String provider, String password) {
        transport.send("POST", Route.of("me", "identities", provider, "removal"), Body.json(Confirmed.by(password)));
    }

    /** It counts once it is {@link #useAuthenticator used}. */
    public Authenticator newAuthenticator(String password) {
        return transport.call(
                "POST", Route.of("me", "second-factor"), Body.json(Confirmed.by(password)), new TypeReference<>() {});
    }

    /** Turns the second factor on, and revokes every other token. */
    public RecoveryCodes useAuthenticator(String code) {
        return transport.call(
                "PUT", Route.of("me", "second-factor"), Body.json(new Code(code)), new TypeReference<>() {});
    }

    public RecoveryCodes newSecondFactorCodes(Authenticator.BothFactors proof) {
        return transport.call(
                "POST", Route.of("me", "second-factor", "codes"), Body.json(proof), new TypeReference<>() {});
    }

    public void removeSecondFactor(Authenticator.BothFactors proof) {
        transport.send("POST", Route.of("me", "second-factor", "removal"), Body.json(proof));
    }

    private SignInStep step(Route route, Object body) {
        return transport.call("POST", route, Body.json(body), new TypeReference<>() {});
    }
}
