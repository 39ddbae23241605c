// Tokens of C23, before preprocessing.
//
// A directive is a DIRECTIVE token such as #define, ordinary tokens, and a DIRECTIVE_END.
// A backslash may join lines between tokens and inside strings and comments. One that splits a
// name, a number or an operator is not undone. Trigraphs left the language with C23.
%package com.example.c
%class   CScanner

blank  = [ \t\f\x0B]
eol    = \r\n | \r | \n
splice = \\ {eol}
hash   = "#" | "%:"

digit = [0-9]
hex   = [0-9a-fA-F]

universal = \\ ("u" {hex}{4} | "U" {hex}{8})
word      = ([\p{XID_Start}_$] | {universal}) ([\p{XID_Continue}$] | {universal})*

// An apostrophe may stand between digits.
digits    = {digit} (\'? {digit})*
hexDigits = {hex} (\'? {hex})*

integer = [1-9] (\'? {digit})*
        | "0" (\'? [0-7])*
        | "0" [xX] {hexDigits}
        | "0" [bB] [01] (\'? [01])*
size    = "l" | "L" | "ll" | "LL" | "wb" | "WB"

exponent = [eE] [+\-]? {digits}
decimal  = ({digits} "." {digits}? | "." {digits}) {exponent}? | {digits} {exponent}
hexFloat = "0" [xX] ({hexDigits} "."? | {hexDigits}? "." {hexDigits}) [pP] [+\-]? {digits}

// All that C reads as one number before it asks whether the number is well formed.
numberLike = "."? {digit} (\'? \w | "." | [eEpP] [+\-])*

// The digits after the first of an octal or hex escape need no pattern of their own.
escape   = \\ {splice}* (['"?\\abfnrtv0-7] | "x" {hex}) | {universal}
encoding = "u8" | [uUL]

%%

// Outside a directive, a # can only start one.
directive : {hash} {blank}* ("include" | "include_next" | "embed") -> begin(header)
directive : {hash} ({blank}* {word})?                              -> begin(directive)
space     : {eol}                                                  -> skip

<directive> {
  hash     : {hash}
  hashHash : "##" | "%:%:"
}

<directive, header> {
  directiveEnd : {eol} -> begin(initial)
  directiveEnd : <<EOF>>
}

// A header's name has no escapes. A macro may stand in its place.
<header> {
  headerName : "<" [^>\r\n]+ ">" | \" [^"\r\n]+ \" -> begin(directive)
  identifier : {word}                              -> begin(directive)
}

<*> {
  space   : ({blank} | {splice})+     -> skip
  comment : "//" (. | {splice})*      -> skip
  comment : "/*" ~("*" {splice}* "/") -> skip
  error   : "/*" !([^]* "*" {splice}* "/" [^]*) // Never closed.
}

<initial, directive> {
  // Keywords come before identifiers, so that they win a tie.
  alignas      : "alignas" | "_Alignas"
  alignof      : "alignof" | "_Alignof"
  atomic       : "_Atomic"
  auto         : "auto"
  bitInt       : "_BitInt"
  bool         : "bool" | "_Bool"
  break        : "break"
  case         : "case"
  char         : "char"
  complex      : "_Complex"
  const        : "const"
  constexpr    : "constexpr"
  continue     : "continue"
  decimal32    : "_Decimal32"
  decimal64    : "_Decimal64"
  decimal128   : "_Decimal128"
  default      : "default"
  do           : "do"
  double       : "double"
  else         : "else"
  enum         : "enum"
  extern       : "extern"
  false        : "false"
  float        : "float"
  for          : "for"
  generic      : "_Generic"
  goto         : "goto"
  if           : "if"
  imaginary    : "_Imaginary"
  inline       : "inline"
  int          : "int"
  long         : "long"
  noreturn     : "_Noreturn"
  nullptr      : "nullptr"
  register     : "register"
  restrict     : "restrict"
  return       : "return"
  short        : "short"
  signed       : "signed"
  sizeof       : "sizeof"
  static       : "static"
  staticAssert : "static_assert" | "_Static_assert"
  struct       : "struct"
  switch       : "switch"
  threadLocal  : "thread_local" | "_Thread_local"
  true         : "true"
  typedef      : "typedef"
  typeof       : "typeof"
  typeofUnqual : "typeof_unqual"
  union        : "union"
  unsigned     : "unsigned"
  void         : "void"
  volatile     : "volatile"
  while        : "while"

  identifier : {word}

  intConstant   : {integer} ([uU] {size}? | {size} [uU]?)?
  floatConstant : ({decimal} | {hexFloat}) [fFlL]? | {decimal} ("d" [fdl] | "D" [FDL])
  charConstant  : {encoding}? \' {splice}* (([^'\\\r\n] | {escape}) {splice}*)+ \'
  stringLiteral : {encoding}? \" ([^"\\\r\n] | {escape} | {splice})* \"

  // These win only where the rules above fall short, so '' and "\q" are one error each.
  error : {encoding}? \' ([^'\\\r\n] | \\ {splice}* . | {splice})* \'?
  error : {encoding}? \" ([^"\\\r\n] | \\ {splice}* . | {splice})* \"?

  lparen     : "("
  rparen     : ")"
  lbrace     : "{" | "<%"
  rbrace     : "}" | "%>"
  lbracket   : "[" | "<:"
  rbracket   : "]" | ":>"
  semicolon  : ";"
  comma      : ","
  dot        : "."
  ellipsis   : "..."
  arrow      : "->"
  question   : "?"
  colon      : ":"
  colonColon : "::"

  assign        : "="
  eq            : "=="
  ne            : "!="
  lt            : "<"
  le            : "<="
  gt            : ">"
  ge            : ">="
  not           : "!"
  andAnd        : "&&"
  orOr          : "||"
  plusPlus      : "++"
  minusMinus    : "--"
  plus          : "+"
  minus         : "-"
  star          : "*"
  slash         : "/"
  percent       : "%"
  tilde         : "~"
  and           : "&"
  or            : "|"
  caret         : "^"
  shl           : "<<"
  shr           : ">>"
  plusAssign    : "+="
  minusAssign   : "-="
  starAssign    : "*="
  slashAssign   : "/="
  percentAssign : "%="
  andAssign     : "&="
  orAssign      : "|="
  caretAssign   : "^="
  shlAssign     : "<<="
  shrAssign     : ">>="
}

// A number that is no constant, such as 09 or 3_D. A macro may still paste it into a name.
<directive> ppNumber : {numberLike}
<initial>   error    : {numberLike}
