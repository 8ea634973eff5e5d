package dev.plomada.yaml;

import dev.plomada.text.EditedText;
import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into plain nodes. Every scalar stays text, so article 8.10 never becomes 8.1 nor a mix a time. */
public final class Yaml {
    private static final int MOST_NODES = 500_000;
    private static final int DEEPEST = 50;

    private final String file;
    private int nodes;

    private Yaml(String file) {
        this.file = file;
    }

    public static YamlNode read(Path path) {
        try {
            return parse(path.toString(), Files.readAllBytes(path));
        } catch (IOException e) {
            throw new Defects(
                    path.toString(),
                    0,
                    Phrase.of("no existe o no se puede leer.", "it does not exist or cannot be read."));
        }
    }

    public static YamlNode parse(String file, byte[] content) {
        try {
            LoaderOptions options = new LoaderOptions();
            options.setMaxAliasesForCollections(MOST_NODES);
            StreamReader reader = new StreamReader(EditedText.decode(content));
            Node root = new Composer(new ParserImpl(reader, options), new TextResolver(), options).getSingleNode();
            return root == null ? YamlNode.ofText(file, 1, "") : new Yaml(file).convert(root, 0);
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
            throw new Defects(file, line, malformed(e.getProblem()));
        } catch (YAMLException e) {
            throw new Defects(file, 0, malformed(String.valueOf(e.getMessage())));
        }
    }

    private static Phrase malformed(String detail) {
        return Phrase.of(
                "el YAML está mal formado; revise la sangría, los dos puntos y las comillas ({0}).",
                "the YAML is malformed; check the indentation, colons and quotes ({0}).", detail);
    }

    private YamlNode convert(Node node, int depth) {
        int line = node.getStartMark().getLine() + 1;
        if (++nodes > MOST_NODES || depth > DEEPEST) {
            throw new Defects(file, line, Phrase.of("el archivo es demasiado grande.", "the file is too large."));
        }
        if (node instanceof ScalarNode scalar) {
            boolean nothing = scalar.isPlain() && scalar.getValue().equals("~");
            return YamlNode.ofText(file, line, nothing ? "" : scalar.getValue().strip());
        }
        if (node instanceof SequenceNode sequence) {
            List<YamlNode> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, depth + 1));
            }
            return YamlNode.ofItems(file, line, items);
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (NodeTuple entry : ((MappingNode) node).getValue()) {
            YamlNode key = convert(entry.getKeyNode(), depth + 1);
            if (entries.put(key.text(), convert(entry.getValueNode(), depth + 1)) != null) {
                throw key.error("{0} aparece dos veces.", "{0} appears twice.", Names.quote(key.text()));
            }
        }
        return YamlNode.ofEntries(file, line, entries);
    }

    private static final class TextResolver extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            // No scalar is typed, so none needs to be matched against YAML's patterns.
        }
    }
}
