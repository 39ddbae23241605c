// Tokens of Java 25, after chapter 3 of the Java Language Specification.
//
// Contextual keywords, such as record, var and yield, are identifiers: only a parser can tell.
// Unicode escapes are understood inside literals and identifiers, where they stand for ordinary
// characters. One that spells a quote, an operator or a line end is not translated.
%package com.example.java
%class   JavaScanner

digit = [0-9]
hex   = [0-9a-fA-F]

unicodeEscape = \\ "u"+ {hex}{4}

// Character.isJavaIdentifierStart and isJavaIdentifierPart.
ignorable     = [\p{Cf}\x00-\x08\x0E-\x1B\x7F-\x9F]
letter        = [\p{L}\p{Nl}\p{Sc}\p{Pc}]
letterOrDigit = [{letter}\p{Nd}\p{Mn}\p{Mc}{ignorable}]

// Underscores may stand between digits only.
digits    = {digit} ([0-9_]* {digit})?
hexDigits = {hex} ([0-9a-fA-F_]* {hex})?
integer   = "0" | [1-9] ([0-9_]* {digit})?
          | "0" [xX] {hexDigits}
          | "0" [0-7_]* [0-7]
          | "0" [bB] [01] ([01_]* [01])?

exponent = [eE] [+\-]? {digits}
floating = ({digits} "." {digits}? | "." {digits}) {exponent}?
         | {digits} {exponent}
         | "0" [xX] ({hexDigits} "."? | {hexDigits}? "." {hexDigits}) [pP] [+\-]? {digits}

escape = \\ ([bstnfr"'\\] | [0-3]? [0-7]? [0-7]) | {unicodeEscape}

// A text block may hold one or two quotes in a row, and a backslash may end a line in it.
blockPart = \"{0,2} ([^"\\] | {escape} | \\ [\r\n])

%%

// Keywords come before identifiers, so that they win a tie.
abstract     : "abstract"
assert       : "assert"
boolean      : "boolean"
break        : "break"
byte         : "byte"
case         : "case"
catch        : "catch"
char         : "char"
class        : "class"
const        : "const"
continue     : "continue"
default      : "default"
do           : "do"
double       : "double"
else         : "else"
enum         : "enum"
extends      : "extends"
final        : "final"
finally      : "finally"
float        : "float"
for          : "for"
goto         : "goto"
if           : "if"
implements   : "implements"
import       : "import"
instanceof   : "instanceof"
int          : "int"
interface    : "interface"
long         : "long"
native       : "native"
new          : "new"
package      : "package"
private      : "private"
protected    : "protected"
public       : "public"
return       : "return"
short        : "short"
static       : "static"
strictfp     : "strictfp"
super        : "super"
switch       : "switch"
synchronized : "synchronized"
this         : "this"
throw        : "throw"
throws       : "throws"
transient    : "transient"
try          : "try"
void         : "void"
volatile     : "volatile"
while        : "while"
underscore   : "_"

true  : "true"
false : "false"
null  : "null"

identifier : ({letter} | {unicodeEscape}) ({letterOrDigit} | {unicodeEscape})*

intLiteral    : {integer}
longLiteral   : {integer} [lL]
floatLiteral  : ({floating} | {digits}) [fF]
doubleLiteral : {floating} [dD]? | {digits} [dD]
charLiteral   : "'" ([^'\\\r\n] | {escape}) "'"
stringLiteral : \" ([^"\\\r\n] | {escape})* \"
textBlock     : \"{3} [ \t\f]* [\r\n] {blockPart}* \"{3}

lparen     : "("
rparen     : ")"
lbrace     : "{"
rbrace     : "}"
lbracket   : "["
rbracket   : "]"
semicolon  : ";"
comma      : ","
dot        : "."
ellipsis   : "..."
at         : "@"
colonColon : "::"

assign        : "="
gt            : ">"
lt            : "<"
not           : "!"
tilde         : "~"
question      : "?"
colon         : ":"
arrow         : "->"
eq            : "=="
ge            : ">="
le            : "<="
ne            : "!="
andAnd        : "&&"
orOr          : "||"
plusPlus      : "++"
minusMinus    : "--"
plus          : "+"
minus         : "-"
star          : "*"
slash         : "/"
and           : "&"
or            : "|"
caret         : "^"
percent       : "%"
shl           : "<<"
shr           : ">>"
ushr          : ">>>"
plusAssign    : "+="
minusAssign   : "-="
starAssign    : "*="
slashAssign   : "/="
andAssign     : "&="
orAssign      : "|="
caretAssign   : "^="
percentAssign : "%="
shlAssign     : "<<="
shrAssign     : ">>="
ushrAssign    : ">>>="

space   : [ \t\f\r\n]+ -> skip
comment : "//" .*      -> skip
comment : "/*" ~"*/"   -> skip

// Without this, a comment that is never closed would be a slash, a star and more code.
error : "/*" !([^]* "*/" [^]*)
