package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import proofplay.web.parts.Address;
import proofplay.web.parts.Plain;

/** The fields that the forms for visitors share. */
final class AccountFields {
    private AccountFields() {}

    static Component username(Address address) {
        return Plain.field(
                tr("Username"),
                "text",
                "username",
                address.field("username"),
                "autocomplete",
                "username",
                "autocapitalize",
                "none",
                "maxlength",
                "32",
                "required",
                "");
    }

    static Component newPassword(String label) {
        return box(
                "stack tight",
                Plain.field(label, "password", "password", "", "autocomplete", "new-password", "required", ""),
                text("muted small", tr("8 to 128 characters")));
    }
}
