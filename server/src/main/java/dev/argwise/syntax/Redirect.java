package dev.argwise.syntax;

import java.util.Optional;

/**
 * A redirection.
 *
 * @param descriptor what stands before the operator ({@code 2}, <code>{fd}</code>), or nothing
 * @param operator as written, such as {@code >>}, {@code <&} or {@code <<-}
 * @param target the file, descriptor, here-string or here-document delimiter
 * @param hereDocument the body of a here-document, which lies outside this node's range; its parts
 *     are those of a double-quoted string, or one quoted part when the delimiter is quoted
 */
public record Redirect(
    int start,
    int end,
    String descriptor,
    String operator,
    Word target,
    Optional<Word> hereDocument)
    implements Node {}
