package dev.plomada.engine.logic;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method that rule files may call. Its name and arguments are part of the public contract. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Helper {

    /** What it gives, so that a rule's fields can be checked before it runs. */
    Gives value() default Gives.NUMBER;

    /** The kinds of result. */
    enum Gives {
        NUMBER,
        TRUTH,
        /** The same kind as its first argument. */
        FIRST,
        /** The same kind as its last argument. */
        LAST,
        /** A member of its first argument. */
        MEMBER,
        /** A group of things like its first argument. */
        GROUP_OF_FIRST,
        /** A group of things like its last argument. */
        GROUP_OF_LAST,
        ANYTHING
    }
}
