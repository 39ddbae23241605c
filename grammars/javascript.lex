// Tokens of JavaScript, as in ECMAScript 2025, cut where acorn cuts them.
//
// Keywords and operators share a few kinds. Give one a rule of its own if your parser wants that.
%package com.example.javascript
%class   JavaScriptScanner
%import  java.util.ArrayDeque
%import  java.util.Deque
%import  java.util.EnumSet
%import  java.util.Set

inLine = [^\r\n\u2028\u2029]
hex    = [0-9a-fA-F]
code   = \\ "u" ({hex}{4} | "{" {hex}+ "}")
word   = ([\p{ID_Start}$_] | {code}) ([\p{ID_Continue}$\u200C\u200D] | {code})*

digits  = [0-9] ("_"? [0-9])*
based   = (?i: "0x" {hex} ("_"? {hex})* | "0o" [0-7] ("_"? [0-7])* | "0b" [01] ("_"? [01])*)
decimal = ({digits} ("." {digits}?)? | "." {digits}) ([eE] [+\-]? {digits})?

// Each lacks its closing quote.
escape = \\ ([^] | \r\n)
single = \' ([^'\\\r\n] | {escape})*
double = \" ([^"\\\r\n] | {escape})*

regexPart    = [{inLine}--/\\\[] | \\ {inLine} | "[" ([{inLine}--\\\]] | \\ {inLine})* "]"
templatePart = [^`\\$] | {escape} | "$"+ ([^`\\${] | {escape})
templateText = {templatePart}+ "$"* | "$"+

%{
  private static final Set<Kind> OPERAND_ENDS = EnumSet.of(
      Kind.NAME, Kind.PRIVATE_NAME, Kind.CONSTANT, Kind.NUMBER, Kind.STRING, Kind.REGEX,
      Kind.BACKQUOTE, Kind.RBRACKET, Kind.INCREMENT);

  /** For each open parenthesis, whether it holds a statement's head, as in if (a). */
  private final Deque<Boolean> heads = new ArrayDeque<>();
  private boolean closedHead;

  private void onReset() {
    heads.clear();
  }

  private boolean afterOperand() {
    return previous() == Kind.RPAREN ? !closedHead : OPERAND_ENDS.contains(previous());
  }
%}

%%

// After a dot, a keyword is a name.
control  : "if" | "for" | "while" | "with"              -> when { previous() != Kind.DOT }
constant : "this" | "super" | "null" | "true" | "false" -> when { previous() != Kind.DOT }
keyword  : "await" | "break" | "case" | "catch" | "class" | "const" | "continue" | "debugger"
         | "default" | "delete" | "do" | "else" | "export" | "extends" | "finally" | "function"
         | "import" | "in" | "instanceof" | "new" | "return" | "switch" | "throw" | "try"
         | "typeof" | "var" | "void" | "yield"          -> when { previous() != Kind.DOT }

name        : {word}
privateName : "#" {word}
number      : {decimal} | {based} | ({digits} | {based}) "n"
string      : {single} \' | {double} \"
error       : {single} | {double}

// The guard is on the first slash alone, so that a division never reads ahead for a second one.
open : "/" | "/=" -> when { !afterOperand() }, more, push(regex)
<regex> {
  regex : {regexPart}* "/" [a-z]* -> pop
  error : {regexPart}+ | [^]      -> pop
}

// The mode stack tells the brace that ends ${...} from others.
backquote : "`" -> push(template)
lbrace    : "{" -> push(initial)
rbrace    : "}" -> pop
<template> {
  template    : {templateText} / "`" | "${"
  dollarBrace : "${" -> push(initial)
  backquote   : "`"  -> pop
  error       : {templateText} -> pop
  error       : <<EOF>>
}

lparen    : "(" -> { heads.push(previous() == Kind.CONTROL); }
rparen    : ")" -> { closedHead = !heads.isEmpty() && heads.pop(); }
lbracket  : "["
rbracket  : "]"
semicolon : ";"
comma     : ","
colon     : ":"
question  : "?"
dot       : "."
dot       : "?." (?! [0-9])
ellipsis  : "..."
arrow     : "=>"
increment : "++" | "--"
assign    : ([+\-*/%&|^] | "**" | "<<" | ">>" | ">>>" | "&&" | "||" | "??")? "="
operator  : [+\-*/%&|^~!] | "**" | "<<" | ">>" | ">>>" | "&&" | "||" | "??"
          | [<>] "="? | [=!] "=" "="?

space   : [\s\p{Zs}\u2028\u2029\uFEFF]+ -> skip
comment : "//" {inLine}* | "/*" ~"*/"   -> skip
comment : "#!" -> when { start() == 0 }, skip { extendThrough("\n"); }
error   : "/*" !([^]* "*/" [^]*) // Never closed.
