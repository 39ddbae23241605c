// The rules of grammars/python.lex for JFlex, with a state for each of its modes.
%%
%public
%final
%unicode
%int
%xstate CODE, NESTED, FSTRING, FIELD, FORMAT, TWIN

%{
  private static final int ERROR = 0, COMMENT = 1, NL = 2, NEWLINE = 3, INDENT = 4, DEDENT = 5,
      NAME = 6, NUMBER = 7, STRING = 8, FSTRING_START = 9, FSTRING_MIDDLE = 10, FSTRING_END = 11,
      LBRACE = 12, RBRACE = 13, COLON = 14, NO_TOKEN = -2;

  private int[] states = new int[16];
  private int depth;

  /** The widths of the open blocks' indentation, above a 0. */
  private int[] indents = new int[16];
  private int blocks;

  private final java.util.ArrayDeque<String> openers = new java.util.ArrayDeque<>();
  private int joinedWidth;

  /** Whether this line has closed a block, and whether its width then fitted no other. */
  private boolean dedented, misfit;

  /** Whether a line without code has begun. */
  private boolean lineOpen;

  /** The chars of f-string text before this match: so far, and in the piece just returned. */
  private int held, released;

  int tokenLength() {
    int length = released + yylength();
    released = 0;
    return length;
  }

  private void push(int state) {
    if (depth == states.length) states = java.util.Arrays.copyOf(states, 2 * depth);
    states[depth++] = yystate();
    yybegin(state);
  }

  private void pop() {
    yybegin(states[--depth]);
  }

  private int width() {
    int width = 0;
    for (int i = 0; i < yylength(); i++) {
      char c = yycharat(i);
      if (c == ' ') width++;
      else if (c == '\t') width += 8 - width % 8;
      else if (c == '\f') width = 0;
    }
    return width;
  }

  /** An empty token gives the indentation back, so that it is matched again. */
  private int indentTo(int width) {
    if (width < indents[blocks]) {
      blocks--;
      dedented = true;
      yypushback(yylength());
      return DEDENT;
    }
    boolean deeper = width > indents[blocks];
    if (deeper && dedented) {
      dedented = false;
      misfit = true;
      yypushback(yylength());
      return ERROR;
    }
    if (misfit) yypushback(yylength());
    dedented = misfit = lineOpen = false;
    joinedWidth = 0;
    yybegin(CODE);
    if (!deeper) return NO_TOKEN;
    if (++blocks == indents.length) indents = java.util.Arrays.copyOf(indents, 2 * blocks);
    indents[blocks] = width;
    return INDENT;
  }

  private int release(int kind) {
    released = held;
    held = 0;
    return kind;
  }

  /** Returns the text held before this match, and leaves the match for later. */
  private int heldText() {
    yypushback(yylength());
    return release(FSTRING_MIDDLE);
  }

  private int closeString(int kind) {
    for (; yystate() == FORMAT; pop()) kind = ERROR;
    pop();
    openers.pop();
    return release(kind);
  }

  private int takeQuotes() {
    String opener = openers.element();
    boolean isLong = opener.length() > 3;
    if (!isLong) yypushback(yylength() - 1);
    if (opener.charAt(opener.length() - 1) != yycharat(0) || (isLong && yylength() == 1)) {
      held += yylength();
      return NO_TOKEN;
    }
    return held > 0 ? heldText() : closeString(FSTRING_END);
  }

  private int takeLineEnd() {
    if (openers.element().length() > 3) {
      held += yylength();
      return NO_TOKEN;
    }
    yypushback(yylength());
    if (yystate() != FORMAT) return closeString(ERROR);
    yybegin(FIELD);
    return release(FSTRING_MIDDLE);
  }

  private int endInput(int kind) {
    yybegin(YYINITIAL);
    depth = joinedWidth = 0;
    lineOpen = false;
    openers.clear();
    return release(kind);
  }
%}

Blank      = [ \t\f]
Eol        = \r\n | \r | \n
Digits     = [0-9] (_? [0-9])*
Integer    = [1-9] (_? [0-9])* | 0 (_? 0)*
           | 0 [xX] (_? [0-9a-fA-F])+ | 0 [oO] (_? [0-7])+ | 0 [bB] (_? [01])+
Exponent   = [eE] [+\-]? {Digits}
Floating   = ({Digits} "." {Digits}? | "." {Digits}) {Exponent}? | {Digits} {Exponent}
Escape     = \\ ([^] | \r\n)
Prefix     = [rRuUbB] | [bB] [rR] | [rR] [bB]
Single     = ' ([^'\\\r\n] | {Escape})*
Double     = \" ([^\"\\\r\n] | {Escape})*
LongSingle = ''' ('? '? ([^'\\] | {Escape}))*
LongDouble = \"\"\" (\"? \"? ([^\"\\] | {Escape}))*
Quotes     = ['\"] | ''' | \"\"\"

%%

<YYINITIAL> {
  {Blank}+                         { lineOpen = true; }
  "#" [^\r\n]*                     { lineOpen = true; return COMMENT; }
  {Eol}                            { lineOpen = false; joinedWidth = 0; return NL; }
  {Blank}* \\ {Eol}                { lineOpen = false; if (joinedWidth == 0) joinedWidth = width(); }
  {Blank}* [^ \t\f#\r\n]           {
    yypushback(Character.isLowSurrogate(yycharat(yylength() - 1)) ? 2 : 1);
    int kind = indentTo(joinedWidth > 0 ? joinedWidth : width());
    if (kind != NO_TOKEN) return kind;
  }
  <<EOF>>                          {
    if (lineOpen) return endInput(NL);
    if (blocks == 0) return YYEOF;
    blocks--;
    return DEDENT;
  }
}

<CODE> <<EOF>>                     { return endInput(NEWLINE); }
<NESTED, FSTRING, FIELD, FORMAT> <<EOF>> { return endInput(ERROR); }

<CODE> {Eol}                       { yybegin(YYINITIAL); return NEWLINE; }
<NESTED, FIELD> {Eol}              { return NL; }

<CODE, NESTED, FIELD> {
  {Blank}+ | \\ {Eol}              { }
  "#" [^\r\n]*                     { return COMMENT; }
  [\p{XID_Start}_] \p{XID_Continue}* { return NAME; }
  {Integer} | {Floating} | ({Floating} | {Digits}) [jJ] { return NUMBER; }
  {Digits}                         { return ERROR; }
  {Prefix}? ({Single} ' | {Double} \" | {LongSingle} ''' | {LongDouble} \"\"\") { return STRING; }
  {Prefix}? ({Single} | {Double})  { return ERROR; }
  {Prefix}? ({LongSingle} '? '? | {LongDouble} \"? \"?) {
    // This runs to the end of input, and may hold the last line's end.
    if (yystate() == CODE && yycharat(yylength() - 1) == '\n') yybegin(YYINITIAL);
    return ERROR;
  }
  ([fF] [rR]? | [rR] [fF]) {Quotes} { push(FSTRING); openers.push(yytext()); return FSTRING_START; }
  "{"                              { push(NESTED); return LBRACE; }
  "("                              { push(NESTED); return 15; }
  "["                              { push(NESTED); return 16; }
  ","                              { return 20; }
  "."                              { return 21; }
  "..."                            { return 22; }
  ";"                              { return 23; }
  "->"                             { return 24; }
  "!"                              { return 25; }
  "="                              { return 26; }
  "=="                             { return 27; }
  "!="                             { return 28; }
  "<"                              { return 29; }
  "<="                             { return 30; }
  ">"                              { return 31; }
  ">="                             { return 32; }
  "+"                              { return 33; }
  "-"                              { return 34; }
  "*"                              { return 35; }
  "**"                             { return 36; }
  "/"                              { return 37; }
  "//"                             { return 38; }
  "%"                              { return 39; }
  "@"                              { return 40; }
  "&"                              { return 41; }
  "|"                              { return 42; }
  "^"                              { return 43; }
  "~"                              { return 44; }
  "<<"                             { return 45; }
  ">>"                             { return 46; }
  "+="                             { return 47; }
  "-="                             { return 48; }
  "*="                             { return 49; }
  "**="                            { return 50; }
  "/="                             { return 51; }
  "//="                            { return 52; }
  "%="                             { return 53; }
  "@="                             { return 54; }
  "&="                             { return 55; }
  "|="                             { return 56; }
  "^="                             { return 57; }
  "<<="                            { return 58; }
  ">>="                            { return 59; }
}

<CODE, NESTED> ":"                 { return COLON; }
<CODE, NESTED> ":="                { return 17; }
<NESTED> ")"                       { pop(); return 18; }
<NESTED> "]"                       { pop(); return 19; }
<NESTED, FIELD> "}"                { pop(); return RBRACE; }
<FIELD> ":"                        { yybegin(FORMAT); return COLON; }
<CODE, NESTED, FIELD> [^]          { return ERROR; }

<FSTRING, FORMAT> {
  [^{}\\'\"\r\n]+ | \\ ([^{}] | \r\n)? { held += yylength(); }
  "\\N{" [^{}\\'\"\r\n]* "}"       {
    if (openers.element().matches("[fF]?[rR].*")) yypushback(yylength() - 2);
    return release(FSTRING_MIDDLE);
  }
  {Eol}                            { int kind = takeLineEnd(); if (kind != NO_TOKEN) return kind; }
  {Quotes}                         { int kind = takeQuotes(); if (kind != NO_TOKEN) return kind; }
  "{"                              { if (held > 0) return heldText(); push(FIELD); return LBRACE; }
}

<FSTRING> {
  "{{" | "}}"                      { yypushback(1); push(TWIN); return release(FSTRING_MIDDLE); }
  "}"                              { return held > 0 ? heldText() : ERROR; }
}
<TWIN> [{}]                        { pop(); }
<FORMAT> "}"                       { yybegin(FIELD); return heldText(); }
