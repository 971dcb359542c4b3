package proofplay.service.verifier;

/** Has the file of any package that a stored level names. */
public interface PackageFiles {
    byte[] file(String hash);
}
