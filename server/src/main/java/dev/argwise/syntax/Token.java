package dev.argwise.syntax;

import java.util.Arrays;

/** The reserved words and operators that open, divide or close a compound command. */
enum Token {
  /** Anything else. */
  NONE(""),
  IF("if"),
  FOR("for"),
  CASE("case"),
  WHILE("while"),
  UNTIL("until"),
  SELECT("select"),
  OPEN_BRACE("{"),
  OPEN_TEST("[["),
  OPEN_PAREN("("),
  FUNCTION("function"),
  COPROC("coproc"),
  NAMESPACE("namespace"),
  TIME("time"),
  BANG("!"),
  THEN("then"),
  ELIF("elif"),
  ELSE("else"),
  DO("do"),
  IN("in"),
  /** {@code ;;} and the operators that fall through. */
  END_ARM(";;"),
  FI("fi"),
  DONE("done"),
  ESAC("esac"),
  CLOSE_BRACE("}"),
  CLOSE_TEST("]]"),
  CLOSE_PAREN(")");

  private static final Token[][] BY_SHAPE = byShape();

  final String text;

  /** This token in a set of tokens. */
  final int bit;

  @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
  Token(String text) {
    this.text = text;
    this.bit = 1 << ordinal();
  }

  /**
   * The tokens with a first character and a length below 16, by which most words are told from all.
   */
  static Token[] shaped(int first, int length) {
    return BY_SHAPE[first << 4 | length];
  }

  private static Token[][] byShape() {
    Token[][] table = new Token[128 << 4][];
    Arrays.fill(table, new Token[0]);
    for (Token token : values()) {
      if (token != NONE) {
        int shape = token.text.charAt(0) << 4 | token.text.length();
        table[shape] = Arrays.copyOf(table[shape], table[shape].length + 1);
        table[shape][table[shape].length - 1] = token;
      }
    }
    return table;
  }

  boolean opensCompound() {
    return bit >= IF.bit && bit <= OPEN_PAREN.bit;
  }

  /** Whether no command can start with this token. */
  boolean endsList() {
    return bit >= THEN.bit;
  }
}
