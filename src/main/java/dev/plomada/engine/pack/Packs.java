package dev.plomada.engine.pack;

import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;
import dev.plomada.yaml.Defects;
import dev.plomada.yaml.YamlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The packs that are at hand, and the choice among them. */
public final class Packs {
    private final Map<String, Pack> byId = new TreeMap<>();
    private final Set<String> added = new TreeSet<>();

    private record Found(PackFiles files, Manifest manifest) {}

    private Packs() {}

    /** The packs of the first folder, joined and replaced by those of each further one. */
    public static Packs load(List<Path> folders) {
        Packs packs = new Packs();
        Map<String, Found> found = new TreeMap<>();
        for (int i = 0; i < folders.size(); i++) {
            Map<String, Found> here = find(folders.get(i));
            found.putAll(here);
            packs.added.addAll(i == 0 ? Set.of() : here.keySet());
        }
        found.values().forEach(pack -> packs.assemble(pack, found, new HashSet<>()));
        return packs;
    }

    /** The {@code rules} folder that ships with the program: beside its jar, or above the folder it was built in. */
    public static Path builtInFolder() {
        try {
            Path place = Path.of(Packs.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .getParent();
            for (int up = 0; up < 2 && place != null; up++, place = place.getParent()) {
                if (Files.isDirectory(place.resolve("rules"))) {
                    return place.resolve("rules");
                }
            }
        } catch (java.net.URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        throw new UserError(
                "No se encuentra la carpeta «rules» junto al programa.",
                "The «rules» folder is not beside the program.");
    }

    private static Map<String, Found> find(Path folder) {
        Map<String, Found> found = new TreeMap<>();
        for (Path pack : packFolders(folder)) {
            PackFiles files = PackFiles.read(pack);
            if (!files.contents().containsKey(PackFiles.MANIFEST)) {
                if (!files.contents().isEmpty()) {
                    throw new Defects(
                            files.path(PackFiles.MANIFEST),
                            0,
                            Phrase.of(
                                    "falta este archivo, y sin él la carpeta no es un paquete.",
                                    "this file is missing, and without it the folder is no pack."));
                }
                continue;
            }
            Manifest manifest = Manifest.read(files.yaml(PackFiles.MANIFEST));
            Found twin = found.put(manifest.id(), new Found(files, manifest));
            if (twin != null) {
                throw manifest.node()
                        .get("id")
                        .error(
                                "este id ya es el de {0}.",
                                "this id is already that of {0}.", twin.files().folder());
            }
        }
        if (found.isEmpty()) {
            throw new UserError("En {0} no hay ningún paquete de reglas.", "There is no rule pack in {0}.", folder);
        }
        return found;
    }

    private static List<Path> packFolders(Path folder) {
        if (Files.exists(folder.resolve(PackFiles.MANIFEST))) {
            return List.of(folder);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> visible = entries.filter(
                            entry -> !entry.getFileName().toString().matches("(\\.|~\\$).*"))
                    .sorted()
                    .toList();
            for (Path entry : visible) {
                if (PackFiles.isRuleFile(entry.getFileName().toString())) {
                    throw new Defects(
                            entry.toString(),
                            0,
                            Phrase.of(
                                    "este archivo no se usaría. Póngalo en la carpeta de un paquete, junto a su pack.yaml.",
                                    "this file would not be used. Put it in a pack's folder, beside its pack.yaml."));
                }
            }
            return visible.stream().filter(Files::isDirectory).toList();
        } catch (IOException e) {
            throw new UserError(
                    "La carpeta de reglas {0} no existe o no se puede leer.",
                    "The rules folder {0} does not exist or cannot be read.", folder);
        }
    }

    private Pack assemble(Found pack, Map<String, Found> found, Set<String> descendants) {
        Manifest manifest = pack.manifest();
        Pack known = byId.get(manifest.id());
        if (known != null) {
            return known;
        }
        Found parent = found.get(manifest.parent());
        YamlNode place = manifest.node().get("extends");
        if (parent == null && !manifest.parent().isEmpty()) {
            throw place.error(
                    "no hay un paquete {0}.{1}",
                    "there is no pack {0}.{1}",
                    Names.quote(manifest.parent()),
                    Names.suggestion(manifest.parent(), found.keySet()));
        }
        if (!descendants.add(manifest.id())) {
            throw place.error("el paquete termina extendiéndose a sí mismo.", "the pack ends up extending itself.");
        }
        Pack assembled = new Pack(pack.files(), manifest, parent == null ? null : assemble(parent, found, descendants));
        byId.put(manifest.id(), assembled);
        return assembled;
    }

    public List<Pack> all() {
        return List.copyOf(byId.values());
    }

    /** Those that came from a folder other than the first. */
    public List<Pack> added() {
        return added.stream().map(this::named).toList();
    }

    public Optional<Pack> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** By its id, its title or another of its names. */
    public Pack named(String name) {
        List<Pack> meant = withId(name)
                .map(List::of)
                .orElseGet(() -> byId.values().stream()
                        .filter(pack -> pack.manifest().answersTo(name))
                        .toList());
        if (meant.size() != 1) {
            throw new UserError(
                    "{0} no identifica un reglamento; use uno de: {1}.",
                    "{0} does not identify a regulation; use one of: {1}.",
                    Names.quote(name),
                    String.join(", ", byId.keySet()));
        }
        return meant.get(0);
    }

    /** The pack that claims a seismic zone; of a pack and one that extends it, the latter. */
    public Optional<Pack> forZone(int zone) {
        List<Pack> claiming = byId.values().stream()
                .filter(pack -> pack.manifest().zones().contains(String.valueOf(zone)))
                .toList();
        return claiming.stream()
                .filter(pack -> pack.lineage().containsAll(claiming))
                .findFirst();
    }

    /** The packs that apply somewhere without being named. */
    public List<Pack> defaults() {
        return byId.values().stream()
                .filter(pack -> !pack.manifest().zones().isEmpty())
                .toList();
    }
}
