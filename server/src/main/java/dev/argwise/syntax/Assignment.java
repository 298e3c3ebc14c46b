package dev.argwise.syntax;

import java.util.Optional;

/**
 * {@code name=value}, {@code name+=value} or {@code name[subscript]=value}. The value of {@code
 * name=(a b)} is a word whose one part is a {@link WordPart.Elements}.
 */
public record Assignment(
    int start, int end, String name, Optional<Word> subscript, boolean append, Word value)
    implements Node {}
