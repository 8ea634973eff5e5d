package dev.plomada.render.drawing;

/** A drawing, as markup that is safe to put in a page, and its caption, which is plain text. */
public record Figure(String caption, String svg) {}
