package dev.argwise.syntax;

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

  final String text;

  /** This token in a set of tokens. */
  final int bit;

  /** Its first character and its length, by which most words are told from it. */
  final int shape;

  @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
  Token(String text) {
    this.text = text;
    this.bit = 1 << ordinal();
    this.shape = text.isEmpty() ? 0 : shape(text.charAt(0), text.length());
  }

  static int shape(int first, int length) {
    return first << 4 | length;
  }

  boolean opensCompound() {
    return bit >= IF.bit && bit <= OPEN_PAREN.bit;
  }

  /** Whether no command can start with this token. */
  boolean endsList() {
    return bit >= THEN.bit;
  }
}
