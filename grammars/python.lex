// Tokens of Python 3.12 and 3.13, named and placed as the tokenize module has them.
//
// Keywords are names, as they are there. The modes:
//   initial  the start of a logical line, where indentation counts
//   code     the rest of that line
//   nested   inside brackets, where a line end is only an NL
//   fstring  an f-string's text
//   field    the expression between an f-string's braces
//   format   what follows a field's colon
//   twin     the second brace of {{ or }}
%package com.example.python
%class   PythonScanner
%import  java.util.ArrayDeque
%import  java.util.Deque
%kind    dedent

blank = [ \t\f]
eol   = \r\n | \r | \n

digits   = [0-9] ("_"? [0-9])*
integer  = [1-9] ("_"? [0-9])* | "0" ("_"? "0")*
         | (?i: "0x" ("_"? [0-9a-f])+ | "0o" ("_"? [0-7])+ | "0b" ("_"? [01])+)
exponent = [eE] [+\-]? {digits}
floating = ({digits} "." {digits}? | "." {digits}) {exponent}? | {digits} {exponent}

// Even in a raw string, a backslash keeps the next character from ending it.
escape = \\ ([^] | \r\n)
prefix = (?i: "r" | "u" | "b" | "br" | "rb")

// The four forms of a string, each without its closing quotes.
single     = \' ([^'\\\r\n] | {escape})*
double     = \" ([^"\\\r\n] | {escape})*
longSingle = \'{3} (\'{0,2} ([^'\\] | {escape}))*
longDouble = \"{3} (\"{0,2} ([^"\\] | {escape}))*

%{
  /** The widths of the open blocks' indentation, innermost first. */
  private final Deque<Integer> indents = new ArrayDeque<>();

  /** The first tokens of the open f-strings, such as rf''', innermost first. */
  private final Deque<String> openers = new ArrayDeque<>();

  /** The indentation before a backslash that continues this line, or 0. It counts for the line. */
  private int joinedWidth;

  private void onReset() {
    indents.clear();
    openers.clear();
    joinedWidth = 0;
  }

  /** Measures the blanks that start the text. Tab stops are 8 apart, and a form feed starts over. */
  private int width() {
    int width = 0;
    CharSequence text = slice();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ') {
        width++;
      } else if (c == '\t') {
        width += 8 - width % 8;
      } else if (c == '\f') {
        width = 0;
      }
    }
    return width;
  }

  private int blockWidth() {
    return indents.isEmpty() ? 0 : indents.element();
  }

  /** Leaves a line's indentation an INDENT if it is deeper than its block's, or else drops it. */
  private void indentTo(int width) {
    if (width > blockWidth()) {
      indents.push(width);
      return;
    }
    skip();
    while (width < blockWidth()) {
      indents.pop();
      queue(Kind.DEDENT);
    }
    if (width > blockWidth()) {
      // No open block has this width. Opening one keeps the lines below from being errors too.
      indents.push(width);
      queue(Kind.ERROR);
      queue(Kind.INDENT);
    }
  }

  /** Supplies the last line's end if it has none, and closes every block. */
  private void endInput(Kind lineEnd) {
    if (column() > 1) {
      queue(lineEnd);
    }
    closeBlocks();
  }

  private void closeBlocks() {
    while (indents.poll() != null) {
      queue(Kind.DEDENT);
    }
  }

  private boolean inRawString() {
    return openers.element().matches("[fF]?[rR].*");
  }

  private boolean inLongString() {
    return openers.element().length() > 3;
  }

  /** Tells whether the match is the quotes that opened the innermost f-string. */
  private boolean isCloser() {
    String opener = openers.element();
    return matchLength() == (inLongString() ? 3 : 1)
        && slice().charAt(slice().length() - 1) == opener.charAt(opener.length() - 1);
  }

  /** If text is held before this match, makes that the token and leaves the match for later. */
  private boolean yieldText() {
    if (end() - start() == matchLength()) {
      return false;
    }
    giveBack(matchLength());
    setKind(Kind.FSTRING_MIDDLE);
    return true;
  }

  /** Leaves the innermost f-string. That is an error while one of its fields is open. */
  private void closeString() {
    while (mode() == Mode.FORMAT) {
      setKind(Kind.ERROR);
      pop();
    }
    pop();
    openers.pop();
  }
%}

%%

// A line that holds no code has no indentation.
space   : {blank}+ -> skip
comment : "#" .*
nl      : {eol} -> { joinedWidth = 0; }
join    : {blank}* \\ {eol} -> skip { joinedWidth = joinedWidth > 0 ? joinedWidth : width(); }

// A match cannot be empty, and indentation can. So match one character more and give it back.
indent : {blank}* [^{blank}#\r\n] -> begin(code) {
  giveBack(1);
  indentTo(joinedWidth > 0 ? joinedWidth : width());
  joinedWidth = 0;
}

<initial> end : <<EOF>> -> skip { endInput(Kind.NL); }
<code>    end : <<EOF>> -> skip { endInput(Kind.NEWLINE); }

<nested, fstring, field, format> error : <<EOF>> -> { closeBlocks(); }

<code>          newline : {eol} -> begin(initial)
<nested, field> nl      : {eol}

<code, nested, field> {
  space   : {blank}+ | \\ {eol} -> skip
  comment : "#" .*

  name   : [\p{XID_Start}_] \p{XID_Continue}*
  number : {integer} | {floating} | ({floating} | {digits}) [jJ]
  error  : {digits} // A leading zero, as in 0777.

  string : {prefix}? ({single} \' | {double} \" | {longSingle} \'{3} | {longDouble} \"{3})
  error  : {prefix}? ({single} | {double} | {longSingle} \'{0,2} | {longDouble} \"{0,2})

  fstringStart : (?i: "f" | "fr" | "rf") (['"] | \'{3} | \"{3})
               -> push(fstring) { openers.push(text()); }

  lpar   : "(" -> push(nested)
  lsqb   : "[" -> push(nested)
  lbrace : "{" -> push(nested)

  comma       : ","
  dot         : "."
  ellipsis    : "..."
  semi        : ";"
  rarrow      : "->"
  exclamation : "!"
  equal       : "="

  eqequal      : "=="
  notequal     : "!="
  less         : "<"
  lessequal    : "<="
  greater      : ">"
  greaterequal : ">="

  plus        : "+"
  minus       : "-"
  star        : "*"
  doublestar  : "**"
  slash       : "/"
  doubleslash : "//"
  percent     : "%"
  at          : "@"
  amper       : "&"
  vbar        : "|"
  circumflex  : "^"
  tilde       : "~"
  leftshift   : "<<"
  rightshift  : ">>"

  plusequal        : "+="
  minequal         : "-="
  starequal        : "*="
  doublestarequal  : "**="
  slashequal       : "/="
  doubleslashequal : "//="
  percentequal     : "%="
  atequal          : "@="
  amperequal       : "&="
  vbarequal        : "|="
  circumflexequal  : "^="
  leftshiftequal   : "<<="
  rightshiftequal  : ">>="
}

<code, nested> {
  colon      : ":"
  colonequal : ":="
}

<nested> {
  rpar   : ")" -> pop
  rsqb   : "]" -> pop
  rbrace : "}" -> pop
}

<field> {
  colon  : ":" -> begin(format)
  rbrace : "}" -> pop
}

// Text is held piece by piece until a brace or the closing quotes turn up.
<fstring, format> {
  text : [^{}\\'"\r\n]+ | \\ ([^{}] | \r\n)? -> more
  text : {eol} -> when { inLongString() }, more

  // In a raw string, the braces of \N{DASH} enclose a field.
  fstringMiddle : "\\N{" [^{}\\'"\r\n]* "}" -> when { !inRawString() }

  // In a short string, a line end closes a format or is wrong.
  fstringMiddle : {eol} -> {
    giveBack(matchLength());
    if (mode() == Mode.FORMAT) {
      begin(Mode.FIELD);
    } else {
      setKind(Kind.ERROR);
      closeString();
    }
  }

  lbrace     : "{" -> { if (!yieldText()) push(Mode.FIELD); }
  fstringEnd : ['"] | \'{3} | \"{3} -> when { isCloser() } { if (!yieldText()) closeString(); }
  text       : ['"] -> more
}

// The first of two braces ends a piece of text, and the second belongs to no token.
<fstring> {
  fstringMiddle : "{" / "{" -> push(twin)
  fstringMiddle : "}" / "}" -> push(twin)
  error         : "}"       -> { yieldText(); }
}
<twin> brace : [{}] -> skip, pop

// A format always ends with a piece of text, though it may be empty.
<format> fstringMiddle : "}" -> begin(field) { giveBack(1); }
