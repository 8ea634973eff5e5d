package dev.plomada.engine.compile;

import dev.plomada.engine.logic.Logic;
import java.util.List;
import java.util.Map;

/**
 * The rules of a pack and of those it extends, compiled.
 *
 * @param rules those that run; a superseded rule is not among them
 * @param classes bytecode by class name
 */
public record Program(List<Rule> rules, List<RuleFunction> functions, Map<String, byte[]> classes) {
    static final String CLASS_NAME = "CompiledRules";

    public Logic load() {
        ClassLoader loader = new ClassLoader(Logic.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = classes.get(name);
                return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
            }
        };
        try {
            return loader.loadClass(CLASS_NAME)
                    .asSubclass(Logic.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The compiled rules cannot be loaded", e);
        }
    }
}
